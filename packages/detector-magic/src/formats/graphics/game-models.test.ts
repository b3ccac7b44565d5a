import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './game-models.samples.js';

testSamples(samples);

testNearMisses([['model/x-caligari', 'Caligari Village is a film set.\n', 'prose']]);
