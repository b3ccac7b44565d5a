export * from '@filesniff/detector-extension';
