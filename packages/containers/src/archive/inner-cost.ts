// Telling what a compressed member holds can take thousands of times its size, and a compressed archive can repeat it.
import type { FileType } from '@filesniff/core';
import { bunzip2 } from '../compression/bzip2.js';
import { Output } from '../compression/output.js';
import { type Budget, INNER_BYTES_PER_BYTE } from '../content/budget.js';
import { type Content, chunksOf, collectBytes } from '../content/content.js';

const BZIP2 = 'application/x-bzip2';
const LARGEST_BLOCK_BYTES = 900_000;
/** About what one detection decodes. */
const HEAD_BYTES = 8192;
const MAX_BLOCKS = 1024;
const WORK_LIMITS = new Set(['inflateBytes', 'entries', 'chainLength']);

const holdsBzip2 = ({ inner }: FileType): boolean => !!inner && (inner.mime === BZIP2 || holdsBzip2(inner));

/** How many bytes were unpacked, at most, to find this type. Other formats stop at a head; bzip2 needs a whole block. */
export async function innerCostOf(type: FileType, content: Content, size: number, budget: Budget): Promise<number> {
  const deeper = holdsBzip2(type) ? LARGEST_BLOCK_BYTES : 0;
  // A larger member pays for any block, unless it is repeated.
  const isSmall = size * INNER_BYTES_PER_BYTE < LARGEST_BLOCK_BYTES;
  // No honest file this small takes detection to a limit; one that does has cost as much as a block.
  if (type.mime !== BZIP2) return isSmall && WORK_LIMITS.has(type.limit ?? '') ? LARGEST_BLOCK_BYTES : deeper;
  if (!isSmall) return deeper + LARGEST_BLOCK_BYTES;
  const output = new Output(HEAD_BYTES, MAX_BLOCKS, LARGEST_BLOCK_BYTES);
  bunzip2(await collectBytes(chunksOf(content), budget), output);
  return deeper + output.blockBytes;
}
