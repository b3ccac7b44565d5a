import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './sqlite.samples.js';

testSamples(samples);
testNearMisses([['application/vnd.sqlite3', 'SQLite format 3 is described here.', 'prose']]);
