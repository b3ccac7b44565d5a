export { guardStorage, type StorageEngine } from '@filesniff/upload/multer';
