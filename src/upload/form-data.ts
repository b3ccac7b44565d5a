export { checkFormData, type FormFile, type FormVerdict } from '@filesniff/upload/form-data';
