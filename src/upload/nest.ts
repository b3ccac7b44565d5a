export { type NestOptions, uploadPipe, uploadValidator } from '@filesniff/upload/nest';
