export * from '@filesniff/detector-magic';
