import type { TextFormat } from '../format.js';
import { banking } from './banking.js';
import { configuration } from './configuration.js';
import { credentials, pemBelowText } from './credentials.js';
import { documents } from './documents.js';
import { engineering } from './engineering.js';
import { genomics } from './genomics.js';
import { graphics } from './graphics.js';
import { interchange } from './interchange.js';
import { json } from './json.js';
import { markup } from './markup.js';
import { media } from './media.js';
import { messages } from './messages.js';
import { models } from './models.js';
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
  ...models,
  ...engineering,
  ...science,
  ...genomics,
  ...banking,
  ...interchange,
  ...source,
  ...messages,
  ...configuration,
  pemBelowText,
  ...tables,
];
