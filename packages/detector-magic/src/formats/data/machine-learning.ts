import { type DetectionInput, findText, u8, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isBetween, isPrintable } from '../archives/fields.js';
import { varintAt } from './varint.js';

const SAFETENSORS_LARGEST_HEADER = 100_000_000;
const ONNX_MODEL_VERSION = 0x28;
const ONNX_GRAPH = 0x3a;
/** The keys of the producer's name and version, the domain and the description. */
const ONNX_STRINGS = [0x12, 0x1a, 0x22, 0x32];
const ONNX_GRAPH_STARTS = [0x0a, 0x12];

function isSafetensorsHeader({ head }: DetectionInput): boolean {
  if (!isBetween(u32le(head, 0), 2, SAFETENSORS_LARGEST_HEADER)) return false;
  return findText(head, '"__metadata__"', 9, 64) > 0 || findText(head, '"data_offsets"', 9) > 0;
}

/** The fields of a ModelProto come in order: the format's version, some optional strings, then the graph. */
function isOnnxModel({ head, size }: DetectionInput): boolean {
  if (!isBetween(u8(head, 1), 3, 15)) return false;
  for (let at = 2, previous = 0; u8(head, at) > previous; ) {
    const key = u8(head, at);
    const [value, end] = varintAt(head, at + 1);
    // The operator sets follow the graph.
    if (key === ONNX_GRAPH)
      return (
        ONNX_GRAPH_STARTS.includes(u8(head, end)) &&
        value > 8 &&
        end + value < (size ?? 2 ** 31) &&
        (head[end + value] ?? 0x42) === 0x42
      );
    const isString = ONNX_STRINGS.includes(key) && (key === 0x32 || everyByte(head, end, end + value, isPrintable));
    if (!isString && key !== ONNX_MODEL_VERSION) return false;
    at = isString ? end + value : end;
    previous = key;
  }
  return false;
}

/** Arrays and trained models. */
export const machineLearningFormats: readonly MagicFormat[] = [
  // NumPy's numpy.lib.format
  {
    mime: 'application/x-npy',
    description: 'NumPy array',
    extensions: ['npy'],
    aliases: ['application/x-numpy-data', 'application/x-numpy'],
    signature: '93 "NUMPY" ?? 00',
  },
  // https://github.com/huggingface/safetensors#format
  {
    mime: 'application/x-safetensors',
    description: 'Safetensors weights',
    extensions: ['safetensors'],
    alsoNamed: ['sft'],
    signature: { offset: 8, bytes: '"{"', and: { offset: 4, bytes: '00 00 00 00' } },
    check: isSafetensorsHeader,
  },
  // ggml's docs/gguf.md, which also names its forerunners
  {
    mime: 'application/x-gguf',
    description: 'GGUF model',
    extensions: ['gguf'],
    signature: ['"GGUF" ?? 00 00 00', '"GGUF" 00 00 00'],
  },
  {
    mime: 'application/x-ggml',
    description: 'GGML model',
    extensions: ['ggml'],
    alsoNamed: ['bin'],
    signature: ['"lmgg"', '"fmgg" 01 00', '"tjgg" ?? 00'],
  },
  // The file identifiers of FlatBuffers schemas
  {
    mime: 'application/x-tflite',
    description: 'TensorFlow Lite model',
    extensions: ['tflite'],
    alsoNamed: ['lite'],
    signature: { offset: 4, bytes: '"TFL3"' },
  },
  {
    mime: 'application/x-executorch',
    description: 'ExecuTorch program',
    alsoNamed: ['pte'],
    signature: { offset: 4, bytes: '"ET12"' },
  },
  {
    mime: 'application/x-onnx-runtime',
    description: 'ONNX Runtime model',
    alsoNamed: ['ort'],
    signature: { offset: 4, bytes: '"ORTM"' },
  },
  // onnx.proto
  {
    mime: 'application/x-onnx',
    description: 'ONNX model',
    extensions: ['onnx'],
    content: 'sometimes',
    signature: { bytes: '08 00', mask: 'FF F0' },
    check: isOnnxModel,
  },
  // torch.serialization before version 1.6: a pickled magic number.
  {
    mime: 'application/x-pytorch-legacy',
    description: 'PyTorch checkpoint (legacy format)',
    alsoNamed: ['pt', 'pth', 'bin', 'ckpt'],
    parent: 'application/x-python-pickle',
    signature: '80 02 8A 0A 6C FC 9C 46 F9 20 6A A8 50 19',
  },
  // TensorFlow's record framing, then an Event with its time and the file's version.
  {
    mime: 'application/x-tensorboard-events',
    description: 'TensorBoard event log',
    container: true,
    signature: { offset: 12, bytes: '09 ?? ?? ?? ?? ?? ?? ?? ?? 1A 0D "brain.Event:"' },
  },
  // fastText's FASTTEXT_FILEFORMAT_MAGIC_INT32
  {
    mime: 'application/x-fasttext',
    description: 'fastText model',
    alsoNamed: ['bin', 'ftz'],
    signature: 'BA 16 4F 2F ?? 00 00 00',
  },
];
