import { business } from './business.js';
import { samples } from './business.samples.js';
import { testVocabularies } from './vocabularies.fixtures.js';

testVocabularies(business, samples);
