import { definePlugin, type Plugin } from '@filesniff/core';
import { charsetDetector } from './detector.js';

export { type CharsetGuesser, createCharsetDetector } from './create-detector.js';
export { decodeText } from './detector.js';
export { charsetDetector };

export const charsetPlugin: Plugin = definePlugin({ id: 'charset', detectors: [charsetDetector] });
