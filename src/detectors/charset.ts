export * from '@filesniff/detector-charset';
