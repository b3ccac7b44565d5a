import { le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './serialization.samples.js';

testSamples(samples);
testNearMisses([
  ['application/vnd.apache.parquet', 'PARENT,CHILD\n1,2\n', 'a table'],
  ['application/x-orc', padded(64, 'ORC'), 'no postscript'],
  ['application/x-python-pickle', padded(64, '\x80\x02'), 'no opcode'],
  ['application/x-python-pickle', padded(64, '\x80\x02X', le32(1e9)), 'a string longer than the file'],
  ['application/x-python-pickle', padded(64, '\x80\x02N.'), 'an early stop'],
  ['application/x-bittorrent', 'd4:name5:valuee', 'another bencoded dictionary'],
]);
