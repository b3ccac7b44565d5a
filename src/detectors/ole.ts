export * from '@filesniff/detector-ole';
