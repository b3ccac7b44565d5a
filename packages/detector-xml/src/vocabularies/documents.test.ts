import { documents } from './documents.js';
import { samples } from './documents.samples.js';
import { testVocabularies } from './vocabularies.fixtures.js';

testVocabularies(documents, samples);
