export * from '@filesniff/core';
