import { defineExtractorPlugin } from '@filesniff/extract';
import { createRegistry } from 'filesniff';
// @ts-expect-error plain JavaScript, since a worker loads it as it is
import { troublemaker } from './trouble.mjs';

/** The standard chain, with the type and the extractor of `trouble()`. */
export const troubleRegistry = () =>
  createRegistry({ plugins: [defineExtractorPlugin({ id: 'trouble', extractors: [troublemaker] })] }).addRules(
    'magic',
    {
      mime: 'application/x-trouble',
      signature: '54 52 4F 55 42 4C 45 00',
    },
  );
