// Formats that are saved compressed as a rule, and are no less themselves for it.
import { type DetectionInput, type Finding, hasText, type Reading, type TypeDefinition, u8 } from '@filesniff/core';
import { GZIP } from './containers.js';

interface CompressedFormat extends TypeDefinition {
  /** What it opens with, once it is unpacked. */
  mark: string;
  compressors: readonly string[];
}

const compressed = (
  mime: string,
  extension: string,
  description: string,
  mark: string,
  ...others: string[]
): CompressedFormat => ({
  mime,
  description,
  extensions: [extension],
  content: 'always',
  mark,
  compressors: [GZIP, ...others],
});

export const COMPRESSED_FORMATS: readonly CompressedFormat[] = [
  compressed('application/x-blender', 'blend', 'Blender scene', 'BLENDER', 'application/zstd'),
  // https://samtools.github.io/hts-specs/
  compressed('application/x-bam', 'bam', 'BAM sequence alignments', 'BAM\x01'),
  compressed('application/x-bcf', 'bcf', 'BCF variant calls', 'BCF\x02'),
  compressed('application/x-tabix', 'tbi', 'Tabix index', 'TBI\x01'),
  compressed('application/x-csi', 'csi', 'Coordinate-sorted index', 'CSI\x01'),
];

const GZIP_SYSTEM = 9;
const GZIP_EMPTY_BYTES = 20;
/** Text may open with the word that is Blender's mark; its header goes on with a pointer size or a length. */
const BLENDER_HEADER_GOES_ON = [0x2d, 0x5f, 0x31];

/** RFC 1952 numbers a few systems, and has 255 for any other. */
function isSoundGzip({ head }: DetectionInput, { inner }: Finding): boolean {
  const system = u8(head, GZIP_SYSTEM);
  return (system < 0x20 || system === 0xff) && (inner !== undefined || head[3] !== 0 || head.length < GZIP_EMPTY_BYTES);
}

/** Narrows a compressed file to the format that it holds, if that is one of these. */
export function* narrowCompressed(
  input: DetectionInput,
  reading: Reading<Finding | undefined>,
): Reading<Finding | undefined> {
  const finding = yield* reading;
  if (finding?.mime === GZIP && input.found === undefined && !isSoundGzip(input, finding)) return undefined;
  if (!finding?.inner) return finding;
  const { head } = finding.inner;
  const outer = finding.mime ?? input.found ?? '';
  const format = COMPRESSED_FORMATS.find(
    ({ mark, compressors }) => hasText(head, 0, mark) && compressors.includes(outer),
  );
  if (!format || (format.mark === 'BLENDER' && !BLENDER_HEADER_GOES_ON.includes(u8(head, format.mark.length))))
    return finding;
  return { mime: format.mime, inner: finding.inner, evidence: 'the signature of what it holds' };
}
