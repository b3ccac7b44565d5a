import type { TextFormat } from '../format.js';
import { json } from './json.js';
import { markup } from './markup.js';
import { messages } from './messages.js';
import { scripts } from './scripts.js';
import { tables } from './tables.js';

export const formats: readonly TextFormat[] = [...json, ...markup, ...scripts, ...messages, ...tables];
