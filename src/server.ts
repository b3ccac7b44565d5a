export { type ExtractionOptions, type RunningServer, type ServerOptions, startServer } from '@filesniff/server';
