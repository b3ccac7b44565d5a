export * from '@filesniff/detector-xml';
