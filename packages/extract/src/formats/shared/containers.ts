// filesniff's readers of containers, under the limits and with the errors of extraction.
import { FilesniffError } from 'filesniff';
import { Budget } from 'filesniff/containers';
import { damaged, LimitReached } from '../../errors.js';
import type { ExtractorInput } from '../../extractor.js';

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
