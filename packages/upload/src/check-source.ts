import type { ByteSource } from '@filesniff/core';
import { unprovenEnding } from './admission.js';
import { type Identity, identify } from './identify.js';
import { judgeName, judgeSize, judgeType } from './judge.js';
import { extensionsOf, nameToStore } from './names.js';
import type { Rules } from './options.js';
import { PIECE_BYTES, planScan, TextScan } from './scan/text-scan.js';
import type { Claims, Reason, UploadVerdict } from './verdict.js';

/** The checks that need only the start of the file and what detectors found. */
export function judgeStart(
  identity: Identity,
  head: Uint8Array,
  size: number,
  name: string,
  rules: Rules,
): Reason | undefined {
  return judgeSize(size, rules) ?? judgeName(name, rules) ?? judgeType(identity, name, head, rules);
}

export function verdictOf(
  identity: Identity,
  reason: Reason | undefined,
  size: number,
  name: string,
  rules: Rules,
): UploadVerdict {
  const { type } = identity;
  if (reason) return { ok: false, type, reason };
  const listed = unprovenEnding(identity, extensionsOf(name), rules);
  return { ok: true, type, safeName: nameToStore(name, type, rules.registry.types, listed), size };
}

async function scanSource(source: ByteSource, identity: Identity, rules: Rules): Promise<Reason | undefined> {
  const plan = planScan(identity, rules);
  if (!plan) return undefined;
  const scan = new TextScan(plan);
  for (let offset = 0; offset < (source.size ?? 0); offset += PIECE_BYTES) {
    const reason = scan.push(await source.read(offset, PIECE_BYTES));
    if (reason) return reason;
  }
  return scan.end(identity, rules.registry);
}

/** Checks a file of known size that can be read anywhere. */
export async function checkSource(source: ByteSource, claims: Claims, rules: Rules): Promise<UploadVerdict> {
  const { size = 0 } = source;
  const { name = '' } = claims;
  const head = await source.read(0, PIECE_BYTES);
  const identity = await identify({ head, size, read: source.read.bind(source) }, claims, rules);
  const reason = judgeStart(identity, head, size, name, rules) ?? (await scanSource(source, identity, rules));
  return verdictOf(identity, reason, size, name, rules);
}
