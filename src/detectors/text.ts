export * from '@filesniff/detector-text';
