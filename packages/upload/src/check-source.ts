import type { ByteSource } from '@filesniff/core';
import { isActiveType } from './active.js';
import { unprovenEnding } from './admission.js';
import { type Identity, identify } from './identify.js';
import { judgeName, judgeSize, judgeType } from './judge.js';
import { loadStructure } from './load-structure.js';
import { extensionsOf, nameToStore } from './names.js';
import type { Rules } from './options.js';
import { PIECE_BYTES, planScan, TextScan } from './scan/text-scan.js';
import type { Ending, StructureOutcome } from './structure/index.js';
import { type Claims, type Reason, reasonOf, type UploadVerdict } from './verdict.js';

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
  structure?: StructureOutcome,
): UploadVerdict {
  const { type } = identity;
  if (reason) return { ok: false, type, reason };
  if (structure?.fault) return { ok: false, type, reason: reasonOf(structure.fault.code, structure.fault.message) };
  const listed = unprovenEnding(identity, extensionsOf(name), rules);
  const safeName = nameToStore(name, type, rules.registry.types, listed);
  return { ok: true, type, safeName, size, ...(structure && { structureVerified: structure.isVerified }) };
}

/** For a file that has passed the other checks, so that an active type is one that the policy names. */
export function endingOf({ content, type }: Identity, source: ByteSource, { registry }: Rules): Ending {
  return { mime: content.mime, mayRunCode: isActiveType(type.mime, registry.types), source };
}

async function scanSource(
  source: ByteSource,
  identity: Identity,
  name: string,
  rules: Rules,
): Promise<Reason | undefined> {
  const plan = planScan(identity, name, rules);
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
  const reason = judgeStart(identity, head, size, name, rules) ?? (await scanSource(source, identity, name, rules));
  if (reason || !rules.structure) return verdictOf(identity, reason, size, name, rules);
  const { verifySource } = await loadStructure();
  const structure = await verifySource(head, endingOf(identity, source, rules), rules.registry.types, rules.structure);
  return verdictOf(identity, undefined, size, name, rules, structure);
}
