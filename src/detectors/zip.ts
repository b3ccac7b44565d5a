export * from '@filesniff/detector-zip';
