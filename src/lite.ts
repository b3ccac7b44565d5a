export { detect, detectSync } from './default-registry.js';
