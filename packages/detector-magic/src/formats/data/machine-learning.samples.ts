import { bytes, hex, le32, le64, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const tensors = '{"w":{"dtype":"F32","shape":[1],"data_offsets":[0,4]}}';

export const samples: Sample[] = [
  ['application/x-npy', padded(128, '\x93NUMPY\x01\0')],
  ['application/x-safetensors', bytes(le64(tensors.length), tensors, zeros(4))],
  ['application/x-gguf', padded(24, 'GGUF', le32(3))],
  ['application/x-ggml', padded(24, le32(0x67676a74), le32(3))],
  ['application/x-tflite', padded(32, le32(28), 'TFL3')],
  ['application/x-executorch', padded(32, le32(28), 'ET12')],
  ['application/x-onnx-runtime', padded(32, le32(20), 'ORTM')],
  ['application/x-onnx', bytes('\x08\x08\x12\x07pytorch\x1a\x032.1\x3a\x10', padded(16, 0x0a, 14), hex('4202 1011'))],
  ['application/x-pytorch-legacy', padded(32, hex('8002 8A0A 6CFC9C46F9206AA85019'), '.')],
  ['application/x-tensorboard-events', padded(44, le64(24), zeros(4), 9, zeros(8), '\x1a\rbrain.Event:2')],
  ['application/x-fasttext', padded(64, le32(793712314), le32(12))],
];
