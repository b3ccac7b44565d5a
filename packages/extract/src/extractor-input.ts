import { LimitReached, tooLarge } from './errors.js';
import type { ExtractorInput } from './extractor.js';
import { decodeWhole } from './formats/shared/decode-whole.js';
import type { Job, Run } from './run.js';

export function inputOf({ type, name, content }: Job, { settings, budget }: Run): ExtractorInput {
  const { password, wantsText, wantsEmbedded, limits } = settings;
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    budget.checkpoint();
    if (Math.min(length, content.size - offset) > limits.inputBytes) throw tooLarge(limits.inputBytes);
    return offset >= 0 && length > 0 ? content.read(offset, length) : new Uint8Array(0);
  };
  let whole: Promise<Uint8Array> | undefined;
  const bytes = (): Promise<Uint8Array> => (whole ??= read(0, content.size));
  return {
    type,
    name,
    size: content.size,
    password,
    wantsText,
    wantsEmbedded,
    limits,
    signal: budget.signal,
    get unpackableBytes() {
      return budget.left.unpackedBytes;
    },
    bytes,
    read,
    text: async () => decodeWhole(await bytes(), type.charset),
    countUnpacked: (count) => budget.spend('unpackedBytes', count),
    checkpoint: () => budget.checkpoint(),
    reachLimit(limit) {
      throw new LimitReached(limit);
    },
  };
}
