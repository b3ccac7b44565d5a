export { failureAnswer } from './failures.js';
export { Inspector } from './inspector.js';
