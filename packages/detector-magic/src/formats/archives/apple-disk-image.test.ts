import { layout } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './apple-disk-image.samples.js';
import { testNearMisses } from './near-misses.fixtures.js';

testSamples(samples);
testNearMisses([['application/x-apple-diskimage', layout(2048, { [-512]: 'koly' }), 'a trailer without its version']]);
