import { definePlugin, type Plugin } from '@filesniff/core';
import { codeDetector } from './detector.js';

export { codeDetector };

export const codePlugin: Plugin = definePlugin({
  id: 'code',
  after: ['charset', 'text'],
  detectors: [codeDetector],
});
