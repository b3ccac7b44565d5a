import { bytes, le64, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './machine-learning.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-safetensors', bytes(le64(7), '{"a":1}'), 'other JSON behind a length'],
  ['application/x-onnx', bytes('\x08\x08\x12\x04name\x18\x01'), 'another protocol buffer'],
  ['application/x-onnx', padded(32, '\x08\x08\x3a\x7f\x0a'), 'a graph longer than the file'],
]);
