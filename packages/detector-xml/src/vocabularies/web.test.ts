import { testVocabularies } from './vocabularies.fixtures.js';
import { web } from './web.js';
import { samples } from './web.samples.js';

testVocabularies(web, samples);
