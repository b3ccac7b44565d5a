export { charsetOfUserText, readUserText } from './user-text.js';
