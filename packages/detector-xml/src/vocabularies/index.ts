import type { XmlRule } from '../rule.js';
import { business } from './business.js';
import { documents } from './documents.js';
import { media } from './media.js';
import { science } from './science.js';
import { services } from './services.js';
import { software } from './software.js';
import { web } from './web.js';

export const vocabularies: readonly XmlRule[] = [
  ...web,
  ...services,
  ...documents,
  ...media,
  ...science,
  ...business,
  ...software,
];
