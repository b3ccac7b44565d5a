import { services } from './services.js';
import { samples } from './services.samples.js';
import { testVocabularies } from './vocabularies.fixtures.js';

testVocabularies(services, samples);
