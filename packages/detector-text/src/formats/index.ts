import type { TextFormat } from '../format.js';
import { configuration } from './configuration.js';
import { credentials } from './credentials.js';
import { documents } from './documents.js';
import { engineering } from './engineering.js';
import { graphics } from './graphics.js';
import { json } from './json.js';
import { markup } from './markup.js';
import { media } from './media.js';
import { messages } from './messages.js';
import { science } from './science.js';
import { scripts } from './scripts.js';
import { source } from './source.js';
import { tables } from './tables.js';

/** Longer openings are tried first, and equal ones in this order. So are formats without one: the loosest come last. */
export const formats: readonly TextFormat[] = [
  ...json,
  ...markup,
  ...scripts,
  ...credentials,
  ...documents,
  ...media,
  ...graphics,
  ...engineering,
  ...science,
  ...source,
  ...messages,
  ...configuration,
  ...tables,
];
