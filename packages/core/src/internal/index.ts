export { blaming } from '../plugins/blaming.js';
export { decodeHeaderText, nameFromDisposition } from '../remote/content-disposition.js';
export { ByteCollector } from './byte-collector.js';
export { readUserText } from './read-user-text.js';
export { charsetOfUserText, decodeUserText } from './user-text.js';
