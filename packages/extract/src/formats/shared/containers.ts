// filesniff's readers of containers, under the limits and with the errors of extraction.
import { inflateRawSync } from 'node:zlib';
import { FilesniffError } from 'filesniff';
import { Budget, openZip, type ZipArchive, type ZipEntry } from 'filesniff/containers';
import { damaged, encrypted, LimitReached } from '../../errors.js';
import type { ExtractorInput } from '../../extractor.js';
import { slice, u16, u32 } from './bytes.js';

class SharedBudget extends Budget {
  constructor(private readonly input: ExtractorInput) {
    super({ members: input.limits.elements, heldBytes: Number.POSITIVE_INFINITY });
  }

  override get bytesLeft(): number {
    return this.input.unpackableBytes;
  }

  override spend(limit: 'members' | 'bytes', amount: number): void {
    this.input.checkpoint();
    if (limit === 'bytes') this.input.countUnpacked(amount);
    else if (amount > this.membersLeft) this.input.reachLimit('elements');
    else super.spend(limit, amount);
  }
}

export const budgetOf = (input: ExtractorInput): Budget => new SharedBudget(input);

export function rethrow(error: unknown): never {
  if (!(error instanceof FilesniffError)) throw error;
  if (error.cause instanceof LimitReached) throw error.cause;
  throw ['ERR_IO', 'ERR_UNSUPPORTED', 'ERR_LIMIT'].includes(error.code) ? damaged(error.message, error) : error;
}

export async function* translated<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    rethrow(error);
  }
}

/** Joins chunks. If they break off after some have come, those are returned and `onDamage` hears why. */
export async function joined(
  chunks: AsyncIterable<Uint8Array>,
  onDamage?: (error: Error) => void,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  try {
    for await (const chunk of chunks) parts.push(chunk);
  } catch (error) {
    if (!onDamage || parts.length === 0 || error instanceof LimitReached) throw error;
    onDamage(error as Error);
  }
  return parts.length === 1 ? (parts[0] as Uint8Array) : Buffer.concat(parts);
}

/** Up to this size a member is inflated in one call, which costs a fraction of a stream. */
const ONE_STEP_BYTES = 4 * 1024 * 1024;
const DEFLATED = 8;
const LOCAL_HEADER = 0x04034b50;

export class Zip {
  static async open(input: ExtractorInput): Promise<Zip> {
    const bytes = await input.bytes();
    return new Zip(bytes, await openZip(bytes, budgetOf(input)).catch(rethrow), input);
  }

  private constructor(
    private readonly bytes: Uint8Array,
    readonly archive: ZipArchive,
    private readonly input: ExtractorInput,
  ) {}

  has(name: string): boolean {
    return this.archive.find(name) !== undefined;
  }

  /** None if there is no such member. */
  async *chunks(member: string | ZipEntry): AsyncGenerator<Uint8Array> {
    const entry = typeof member === 'string' ? this.archive.find(member) : member;
    if (!entry) return;
    if (entry.isEncrypted) throw encrypted('The member');
    const whole = this.#inOneStep(entry);
    if (whole) yield whole;
    else yield* translated(this.archive.stream(entry));
  }

  #inOneStep({ method, size, compressedSize, offset }: ZipEntry): Uint8Array | undefined {
    const { bytes, input } = this;
    const cost = Math.max(size, compressedSize, 1);
    if (method !== DEFLATED || cost > ONE_STEP_BYTES || u32(bytes, offset) !== LOCAL_HEADER) return undefined;
    if (cost > input.unpackableBytes) return undefined;
    input.checkpoint();
    input.countUnpacked(cost);
    const data = slice(bytes, offset + 30 + u16(bytes, offset + 26) + u16(bytes, offset + 28), compressedSize);
    try {
      return inflateRawSync(data, { maxOutputLength: cost, chunkSize: Math.max(cost + 1, 64) });
    } catch {
      // The stream gives what there is of a damaged member, and all of one whose size is understated.
      return undefined;
    }
  }
}
