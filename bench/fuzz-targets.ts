// What the fuzzer does with an input. Each target throws if the product breaks a promise.
import { deepStrictEqual } from 'node:assert';
import { createRegistry, detectSync, FilesniffError } from 'filesniff';
import { listMembers } from 'filesniff/archive';
import { createPolicy, type UploadPolicy, type UploadVerdict } from 'filesniff/upload';

export interface FuzzCase {
  bytes: Buffer;
  name: string | undefined;
  seed: number;
}

export interface Target {
  name: string;
  /** What a case may take, besides the time that its length allows. */
  maxMs: number;
  run(input: FuzzCase): unknown;
}

const STREAM_BYTES = 65_536;
const MAX_CHUNKS = 500;
const ARCHIVE_LIMITS = { bytes: 16 * 1024 * 1024, members: 200 };

// With so little held back, inputs of a modest size take the path of long streams.
const registry = createRegistry({ limits: { streamBytes: STREAM_BYTES, textBytes: 32_768 } });

const POLICIES = [
  createPolicy({ registry, verifyText: true }),
  createPolicy({ registry, allow: ['image/*', 'audio/*', '.pdf', '.docx', 'text/csv'], onNameMismatch: 'rename' }),
  createPolicy({ registry, allow: ['text/plain', 'application/zip'], deny: ['.json'], allowEmpty: true }),
];
const STRUCTURE_POLICIES = [
  createPolicy({ registry, verifyStructure: true }),
  createPolicy({ registry, verifyStructure: true, allowEncrypted: true, maxPixels: 1e6, maxUnpackedBytes: 1e6 }),
];

async function* chunksOf({ bytes, seed }: FuzzCase): AsyncGenerator<Uint8Array> {
  const size = Math.ceil(bytes.length / (1 + (seed % MAX_CHUNKS)));
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function checkBothWays(policies: UploadPolicy[], input: FuzzCase): Promise<UploadVerdict> {
  const { bytes, name, seed } = input;
  const policy = policies[(seed >> 1) % policies.length] as UploadPolicy;
  const stored = await policy.check(bytes, { name });
  const streamed = await policy.check(chunksOf(input), { name });
  const isPartial = !streamed.ok && streamed.type.limit === 'streamBytes';
  // A long stream may be refused for what its start shows, where its size, a zip at its end or a limit would say more.
  const endSaysMore = streamed.type.mime !== stored.type.mime || streamed.type.limit !== stored.type.limit;
  const isRefusedEarly = !streamed.ok && bytes.length > STREAM_BYTES && endSaysMore;
  const isExcused = isRefusedEarly && (!stored.ok || (policies === POLICIES && bytes.includes('PK')));
  if (!isPartial && !isExcused)
    deepStrictEqual(streamed.reason ?? streamed, stored.reason ?? stored, 'bytes and stream disagree');
  if (stored.ok && /[/\\\0]/.test(stored.safeName)) throw new Error('the name to store is not one segment');
  return stored;
}

async function checkStructure(input: FuzzCase): Promise<void> {
  const verdict = await checkBothWays(STRUCTURE_POLICIES, input);
  if (!verdict.ok || !verdict.structureVerified) return;
  const withScript = Buffer.concat([input.bytes, Buffer.from('<?php system($_GET[1]); ?>')]);
  const again = await STRUCTURE_POLICIES[0]?.check(withScript);
  // Data that is no longer identified passes only a policy that allows anything, and not as verified.
  if (again?.ok && again.type.basis !== 'none') throw new Error('it passes with a script appended');
}

async function listArchive({ bytes }: FuzzCase): Promise<void> {
  try {
    for await (const { error } of listMembers(bytes, { depth: 3, limits: ARCHIVE_LIMITS })) {
      if (error && !(error instanceof FilesniffError)) throw error;
    }
  } catch (error) {
    if (!(error instanceof FilesniffError) || error.code === 'ERR_DETECTOR_FAILED') throw error;
  }
}

export const TARGETS: readonly Target[] = [
  { name: 'detection', maxMs: 100, run: ({ bytes, name }) => detectSync(bytes, { name }) },
  { name: 'policies', maxMs: 400, run: (input) => checkBothWays(POLICIES, input) },
  { name: 'structure', maxMs: 400, run: checkStructure },
  { name: 'listing', maxMs: 400, run: listArchive },
];
