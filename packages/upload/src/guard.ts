import { type ByteStream, FilesniffError, sourceFromBytes } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import { Batches } from './batches.js';
import { checkSource, endingOf, judgeStart, verdictOf } from './check-source.js';
import { type Identity, identify, identifyBy } from './identify.js';
import { judgeName, judgeSize, judgeType, limitReached } from './judge.js';
import { loadStructure } from './load-structure.js';
import type { Rules } from './options.js';
import { PIECE_BYTES, planScan, TextScan } from './scan/text-scan.js';
import { StreamEnds } from './stream-ends.js';
import type { StreamVerifier } from './structure/index.js';
import { type Accepted, acceptedOrThrow, type Claims, type Reason, reasonOf, UploadError } from './verdict.js';

export interface GuardedStream {
  /** Every byte of the input. It ends only if the file is accepted, and otherwise throws an `UploadError`. */
  stream: AsyncIterable<Uint8Array>;
  /** Settles as `stream` does, so read that first. */
  verdict: Promise<Accepted>;
}

/** Smaller chunks are joined before they are checked and passed on. */
const LEAST_BATCH_BYTES = 4096;

type Chunks = AsyncGenerator<Uint8Array, void>;

export function isStream(input: unknown): input is ByteStream {
  const shape = Object(input);
  return typeof shape.getReader === 'function' || typeof shape[Symbol.asyncIterator] === 'function';
}

async function* chunksOfWebStream(input: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = input.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    // Not awaited: cancelling one branch of a tee settles only when the other is cancelled too.
    reader.cancel().catch(() => {});
  }
}

export async function* chunksOf(input: ByteStream): Chunks {
  if (!isStream(input)) throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Expected a stream of bytes');
  for await (const chunk of 'getReader' in input ? chunksOfWebStream(input as ReadableStream) : input) {
    if (!ArrayBuffer.isView(chunk)) {
      throw new FilesniffError(
        'ERR_INVALID_ARGUMENT',
        `Expected a stream of bytes, but a chunk was of type ${typeof chunk}`,
      );
    }
    yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
}

/** Reads until more than `count` bytes are held, or the stream ends. */
async function hold(chunks: Chunks, count: number): Promise<Uint8Array> {
  const held = new ByteCollector(count + PIECE_BYTES);
  while (held.length <= count) {
    const { done, value } = await chunks.next();
    if (done) break;
    held.add(value);
  }
  return held.bytes;
}

async function* only(bytes: Uint8Array): Chunks {
  if (bytes.length > 0) yield bytes;
}

async function startVerifier(
  head: Uint8Array,
  { content }: Identity,
  rules: Rules,
): Promise<StreamVerifier | undefined> {
  if (!rules.structure) return undefined;
  const { StreamVerifier } = await loadStructure();
  return new StreamVerifier(head, content.mime, rules.registry.types, rules.structure);
}

/** Checks a long stream as it passes. `held` is more than `detectStream` looks at. */
async function guardLong(
  held: Uint8Array,
  rest: Chunks,
  tailBytes: number,
  claims: Claims,
  rules: Rules,
): Promise<GuardedStream> {
  const { registry } = rules;
  const { name = '' } = claims;
  const head = held.subarray(0, PIECE_BYTES);
  const soFar = await identifyBy(
    async (strategy) => (await registry.detectStream(only(held), { ...claims, strategy })).type,
    rules,
  );
  const refuseFor = (reason: Reason | undefined): void => {
    if (reason) throw new UploadError({ ok: false, type: soFar.type, reason });
  };
  const plan = planScan(soFar, name, rules);
  const scan = plan && new TextScan(plan);
  const { basis, limit, mime } = soFar.content;
  // A zip's directory may tell another story than its first members, and the check of its structure is to say so.
  const awaitsDirectory = rules.structure !== undefined && registry.types.isA(mime, 'application/zip');
  const isSettled = basis === 'content' && !limit && !registry.types.get(mime)?.container && !awaitsDirectory;
  refuseFor(
    judgeSize(held.length, rules) ??
      judgeName(name, rules) ??
      (isSettled ? judgeType(soFar, name, head, rules) : undefined),
  );
  // Kept for the end, where the reasons have the same order as for a stored file.
  let scanReason = scan?.push(held);
  const ends = new StreamEnds(held, tailBytes);
  const verifier = await startVerifier(head, soFar, rules);

  function verify(bytes: Uint8Array): void {
    verifier?.push(bytes);
    // Under `maxBytes`, the size would be the reason for a stored file, and it bounds the wait.
    const fault = isSettled && rules.maxBytes === Infinity ? verifier?.fault : undefined;
    refuseFor(fault && reasonOf(fault.code, fault.message));
  }
  verify(held);

  function inspect(batch: Uint8Array): Uint8Array {
    scanReason ??= scan?.push(batch);
    ends.push(batch);
    verify(batch);
    return batch;
  }

  async function conclude(): Promise<Accepted> {
    const source = verifier?.sourceOver(ends) ?? ends;
    const identity: Identity = await identify(source, claims, rules);
    const finalPlan = planScan(identity, name, rules);
    const refusePartial = (isPartial: boolean): void => {
      if (!isPartial) return;
      identity.type.limit = 'streamBytes';
      throw new UploadError({ ok: false, type: identity.type, reason: limitReached('streamBytes') });
    };
    refusePartial(ends.hasMissed || (finalPlan !== undefined && JSON.stringify(finalPlan) !== JSON.stringify(plan)));
    const reason =
      judgeStart(identity, head, ends.size, name, rules) ??
      (finalPlan && (scanReason ?? (await scan?.end(identity, registry))));
    const structure = reason ? undefined : await verifier?.end(endingOf(identity, source, rules));
    refusePartial(ends.hasMissed);
    return acceptedOrThrow(verdictOf(identity, reason, ends.size, name, rules, structure));
  }

  let settle: (outcome: Promise<Accepted> | Accepted) => void = () => {};
  const verdict = new Promise<Accepted>((resolve) => {
    settle = resolve;
  });
  // The stream throws the same error, so a caller need not listen to both.
  verdict.catch(() => {});

  async function* pass(): Chunks {
    let failure: unknown = new FilesniffError('ERR_IO', 'The upload was not read to its end');
    let accepted: Accepted | undefined;
    try {
      // A copy: whoever stores it may take its buffer.
      yield held.slice();
      const batches = new Batches(LEAST_BATCH_BYTES);
      let size = held.length;
      for await (const chunk of rest) {
        size += chunk.length;
        refuseFor(judgeSize(size, rules));
        const batch = batches.add(chunk);
        if (batch) yield inspect(batch);
      }
      const last = batches.flush();
      if (last) yield inspect(last);
      accepted = await conclude();
    } catch (error) {
      failure = error;
      throw error;
    } finally {
      settle(accepted ?? Promise.reject(failure));
      await rest.return();
    }
  }
  return { stream: pass(), verdict };
}

/** A stream that fits in `limits.streamBytes` is decided before any of it is passed on. */
export async function guard(chunks: Chunks, claims: Claims, rules: Rules): Promise<GuardedStream> {
  const { registry, maxBytes } = rules;
  const holdBytes = Math.max(registry.limits.streamBytes, registry.headBytes, PIECE_BYTES);
  try {
    const held = await hold(chunks, Math.min(holdBytes, maxBytes));
    if (held.length > holdBytes) return await guardLong(held, chunks, holdBytes, claims, rules);
    const accepted = acceptedOrThrow(await checkSource(sourceFromBytes(held), claims, rules));
    return { stream: only(held), verdict: Promise.resolve(accepted) };
  } catch (error) {
    await chunks.return();
    throw error;
  }
}
