import type { MagicFormat } from '../../format.js';
import { databaseFormats } from './databases.js';
import { geodataFormats } from './geodata.js';
import { lifeScienceFormats } from './life-sciences.js';
import { machineLearningFormats } from './machine-learning.js';
import { metadataFormats } from './metadata.js';
import { scienceFormats } from './science.js';
import { sequenceFormats } from './sequences.js';
import { serializationFormats } from './serialization.js';
import { sqliteFormats } from './sqlite.js';
import { statisticsFormats } from './statistics.js';
import { tileFormats } from './tiles.js';

export const dataFormats: readonly MagicFormat[] = [
  ...sqliteFormats,
  ...databaseFormats,
  ...serializationFormats,
  ...machineLearningFormats,
  ...statisticsFormats,
  ...scienceFormats,
  ...lifeScienceFormats,
  ...geodataFormats,
  ...metadataFormats,
  ...tileFormats,
  ...sequenceFormats,
];
