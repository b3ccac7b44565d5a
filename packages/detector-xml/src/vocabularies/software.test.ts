import { software } from './software.js';
import { samples } from './software.samples.js';
import { testVocabularies } from './vocabularies.fixtures.js';

testVocabularies(software, samples);
