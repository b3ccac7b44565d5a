export * from '@filesniff/containers';
