import type { ByteSource } from '@filesniff/core';
import { Budget, damaged } from '../content/budget.js';
import { asRange, collectBytes, readFrom } from '../content/content.js';
import { type CompoundEntry, CompoundTree } from './tree.js';

export interface CompoundArchive {
  readonly root: CompoundEntry;
  /** Every entry below the root, at any depth. */
  readonly entries: readonly CompoundEntry[];
  /** `false` if a link of the directory is broken, so that there may be more entries. */
  readonly isComplete: boolean;
  /** By a path such as `Macros/VBA/dir`, in any letter case, from the root or the given storage. */
  find(path: string, from?: CompoundEntry): CompoundEntry | undefined;
  /** The bytes of a stream. If its chain breaks off, it gives what there is and then throws. */
  stream(entry: CompoundEntry): AsyncIterable<Uint8Array>;
  /** A whole stream, up to the budget's `heldBytes`. */
  read(entry: CompoundEntry): Promise<Uint8Array>;
}

/** Reads the directory of a compound file, the container of .doc, .xls, .ppt, .msg and .msi. */
export async function openCompoundFile(
  input: Uint8Array | ByteSource,
  budget: Budget = new Budget(),
): Promise<CompoundArchive> {
  const file = asRange(input);
  const tree = await readFrom(file, CompoundTree.read(file.size, budget), budget);
  async function* stream(entry: CompoundEntry): AsyncGenerator<Uint8Array> {
    const { extents, isWhole } = tree.layoutOf(entry);
    for (const { offset, length } of extents) {
      budget.spend('bytes', length);
      const bytes = await file.read(offset, length);
      yield bytes;
      if (bytes.length < length) throw damaged('it ends within a stream');
    }
    if (!isWhole) throw damaged('the chain of a stream breaks off');
  }
  const { root, entries, isComplete } = tree;
  const read = (entry: CompoundEntry): Promise<Uint8Array> => collectBytes(stream(entry), budget);
  return { root, entries, isComplete, find: (path, from) => tree.find(path, from), stream, read };
}
