import { media } from './media.js';
import { samples } from './media.samples.js';
import { testVocabularies } from './vocabularies.fixtures.js';

testVocabularies(media, samples);
