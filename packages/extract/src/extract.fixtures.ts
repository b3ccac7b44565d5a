import { extract } from './index.js';

/** Without language detection, which most tests have no use for. */
export const read = (content: string | Uint8Array, options = {}) =>
  extract(Buffer.from(content), { language: false, ...options });
export const textOf = async (content: string | Uint8Array, options = {}) => (await read(content, options)).text;
export const markdownOf = (content: string | Uint8Array, options = {}) =>
  textOf(content, { ...options, format: 'markdown' });
export const blocks = (...list: string[]) => list.join('\n\n');
export const pagesOf = ({ text, pages }) => pages.map(({ label, start, end }) => [label, text.slice(start, end)]);
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
