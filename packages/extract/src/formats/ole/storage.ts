import { type CompoundArchive, type CompoundEntry, openCompoundFile } from 'filesniff/containers';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { latin1, NO_BYTES } from '../shared/bytes.js';
import { budgetOf, joined, rethrow, translated } from '../shared/containers.js';
import { salvaging } from '../shared/salvage.js';

export const SIGNATURE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';

export const isCompoundFile = (bytes: Uint8Array): boolean => latin1(bytes, 0, SIGNATURE.length) === SIGNATURE;

/** A folder of a compound file. Names match in any letter case. */
export class Storage {
  constructor(
    private readonly file: CompoundArchive,
    readonly entry: CompoundEntry,
    readonly input: ExtractorInput,
    private readonly sink: Sink,
  ) {}

  get name(): string {
    return this.entry.name;
  }

  get storages(): Storage[] {
    const entries = this.entry.children.filter(({ kind }) => kind === 'storage');
    return entries.map((entry) => new Storage(this.file, entry, this.input, this.sink));
  }

  storage(name: string): Storage | undefined {
    const entry = this.file.find(name, this.entry);
    return entry?.kind === 'storage' ? new Storage(this.file, entry, this.input, this.sink) : undefined;
  }

  has(name: string): boolean {
    return this.file.find(name, this.entry)?.kind === 'stream';
  }

  /** Empty if there is no such stream. One that breaks off gives what there is, with a warning. */
  async read(stream: string | CompoundEntry): Promise<Uint8Array> {
    const entry = typeof stream === 'string' ? this.file.find(stream, this.entry) : stream;
    if (entry?.kind !== 'stream') return NO_BYTES;
    const warn = ({ message }: Error): void => this.sink.warn('damaged', message);
    return (
      (await salvaging(entry.name, this.sink, () => joined(translated(this.file.stream(entry)), warn))) ?? NO_BYTES
    );
  }
}

export async function openStorage(bytes: Uint8Array, input: ExtractorInput, sink: Sink): Promise<Storage> {
  const file = await openCompoundFile(bytes, budgetOf(input)).catch(rethrow);
  return new Storage(file, file.root, input, sink);
}
