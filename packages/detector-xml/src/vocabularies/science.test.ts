import { science } from './science.js';
import { samples } from './science.samples.js';
import { testVocabularies } from './vocabularies.fixtures.js';

testVocabularies(science, samples);
