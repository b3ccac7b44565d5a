import { inflateRawSync } from 'node:zlib';
import { decompress, openZip, type ZipArchive, type ZipEntry } from 'filesniff/containers';
import { codeOf, damaged, encrypted } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { asBuffer, slice, u16, u32 } from './bytes.js';
import { budgetOf, rethrow, translated } from './containers.js';

type Members = Omit<ZipArchive, 'read'>;

/** Up to this size a member is inflated in one call, which costs a fraction of a stream. */
const ONE_STEP_BYTES = 4 * 1024 * 1024;
const [STORED, DEFLATED] = [0, 8];
const LOCAL_HEADER = 'PK\x03\x04';
const LOCAL_HEADER_BYTES = 30;
const [IS_ENCRYPTED, SIZES_FOLLOW] = [1, 8];

const dataStartOf = (bytes: Uint8Array, offset: number): number =>
  offset + LOCAL_HEADER_BYTES + u16(bytes, offset + 26) + u16(bytes, offset + 28);

/** A zip that has lost its end, as a broken download has, still has a header before each member (APPNOTE 4.3.7). */
function byLocalHeaders(file: Buffer, input: ExtractorInput): Members {
  const entries: ZipEntry[] = [];
  for (let offset = file.indexOf(LOCAL_HEADER); offset >= 0 && offset + LOCAL_HEADER_BYTES <= file.length; ) {
    const [flags, start] = [u16(file, offset + 6), dataStartOf(file, offset)];
    const next = file.indexOf(LOCAL_HEADER, start + (flags & SIZES_FOLLOW ? 0 : u32(file, offset + 18)));
    const compressedSize = flags & SIZES_FOLLOW ? (next < 0 ? file.length : next) - start : u32(file, offset + 18);
    const name = asBuffer(slice(file, offset + LOCAL_HEADER_BYTES, u16(file, offset + 26))).toString();
    const [method, crc32, size] = [u16(file, offset + 8), u32(file, offset + 14), u32(file, offset + 22)];
    entries.push({ name, method, isEncrypted: (flags & IS_ENCRYPTED) !== 0, compressedSize, size, offset, crc32 });
    if (entries.length > input.limits.elements) input.reachLimit('elements');
    offset = next;
  }
  const byName = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  async function* stream({ method, offset, compressedSize }: ZipEntry): AsyncGenerator<Uint8Array> {
    const data = slice(file, dataStartOf(file, offset), compressedSize);
    if (method === DEFLATED) return yield* decompress(data, 'deflate-raw', budgetOf(input));
    if (method !== STORED) throw damaged(`The member uses compression method ${method}`);
    input.countUnpacked(data.length);
    yield data;
  }
  return { entries, isComplete: false, find: (name) => byName.get(name.toLowerCase()), stream };
}

export class Zip {
  static async open(input: ExtractorInput, sink: Sink): Promise<Zip> {
    const bytes = await input.bytes();
    const members = await openZip(bytes, budgetOf(input))
      .catch(rethrow)
      .catch((error) => {
        const found = codeOf(error) === 'ERR_DAMAGED' ? byLocalHeaders(asBuffer(bytes), input) : undefined;
        if (!found?.entries.length) throw error;
        return found;
      });
    if (!members.isComplete) sink.warn('damaged', "The zip's directory is missing or cut short, so parts may be lost");
    return new Zip(bytes, members, input);
  }

  private constructor(
    private readonly bytes: Uint8Array,
    private readonly members: Members,
    private readonly input: ExtractorInput,
  ) {}

  get entries(): readonly ZipEntry[] {
    return this.members.entries;
  }

  has(name: string): boolean {
    return this.members.find(name) !== undefined;
  }

  /** None if there is no such member. */
  async *chunks(member: string | ZipEntry): AsyncGenerator<Uint8Array> {
    const entry = typeof member === 'string' ? this.members.find(member) : member;
    if (!entry) return;
    if (entry.isEncrypted) throw encrypted('The member');
    const whole = this.#inOneStep(entry);
    if (whole) yield whole;
    else yield* translated(this.members.stream(entry));
  }

  #inOneStep({ method, size, compressedSize, offset }: ZipEntry): Uint8Array | undefined {
    const { bytes, input } = this;
    const cost = Math.max(size, compressedSize, 1);
    if (method !== DEFLATED || cost > Math.min(ONE_STEP_BYTES, input.unpackableBytes)) return undefined;
    input.checkpoint();
    input.countUnpacked(cost);
    try {
      const data = slice(bytes, dataStartOf(bytes, offset), compressedSize);
      return inflateRawSync(data, { maxOutputLength: cost, chunkSize: Math.max(cost + 1, 64) });
    } catch {
      // The stream gives what there is of a damaged member, and all of one whose size is understated.
      return undefined;
    }
  }
}
