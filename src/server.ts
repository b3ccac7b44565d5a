export { type RunningServer, type ServerOptions, startServer } from '@filesniff/server';
