export type { ExtractionOptions } from './extraction-options.js';
export { type RunningServer, type ServerOptions, startServer } from './server.js';
