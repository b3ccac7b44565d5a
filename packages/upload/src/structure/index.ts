// The checks of `verifyStructure`. A policy loads this module only when it has that option.
import type { ByteSource, Types } from '@filesniff/core';
import { Allowance, type StructureOptions } from './allowance.js';
import { COMPOUND, type Ending, type Family, familyByOpening, familyOf, type LastStep } from './families.js';
import { Fault, foreignData } from './fault.js';
import { SectorSieve } from './office/sector-sieve.js';
import { Pump } from './pump.js';

export type { Ending };

export interface StructureOutcome {
  /** Whether the structure was followed to the file's end, and nothing in it was beyond reading. */
  isVerified: boolean;
  fault?: Fault;
}

const READ_BYTES = 1024 * 1024;

class FamilyCheck {
  readonly pump: Pump<LastStep | undefined>;
  readonly #allowance: Allowance;

  constructor(
    readonly family: Family,
    options: StructureOptions,
    size?: number,
  ) {
    this.#allowance = new Allowance(options);
    this.pump = new Pump((input) => family.walk(input, this.#allowance), size);
  }

  async end(ending: Ending): Promise<StructureOutcome> {
    try {
      await this.pump.end()?.(ending);
      return { isVerified: !this.family.isPartial && !this.#allowance.hasUnreadContent };
    } catch (fault) {
      if (fault instanceof Fault) return { isVerified: false, fault };
      throw fault;
    }
  }
}

/** A file that lacks its family's opening has something in front of it. */
const unwalked = (family: Family | undefined): StructureOutcome =>
  family ? { isVerified: false, fault: foreignData('before') } : { isVerified: false };

/** Checks a file of known size that can be read anywhere. */
export async function verifySource(
  head: Uint8Array,
  ending: Ending,
  types: Types,
  options: StructureOptions,
): Promise<StructureOutcome> {
  const family = familyOf(ending.mime, types, head);
  if (!family?.opens(head)) return unwalked(family);
  const { size = 0 } = ending.source;
  const check = new FamilyCheck(family, options, size);
  check.pump.push(head.subarray(0, size));
  for (let offset = head.length; offset < size && !check.pump.isDone; offset += READ_BYTES) {
    check.pump.push(await ending.source.read(offset, Math.min(READ_BYTES, size - offset)));
  }
  return check.end(ending);
}

/** Checks a stream as it passes. Its type may be known only at its end, so its first bytes choose the walker. */
export class StreamVerifier {
  readonly #check: FamilyCheck | undefined;
  readonly #sieve = new SectorSieve();
  readonly #pump: Pump<unknown> | undefined;

  constructor(
    private readonly head: Uint8Array,
    mimeSoFar: string,
    private readonly types: Types,
    options: StructureOptions,
  ) {
    const family = familyOf(mimeSoFar, types, head) ?? familyByOpening(head);
    this.#check = family?.opens(head) ? new FamilyCheck(family, options) : undefined;
    this.#pump = family === COMPOUND ? new Pump((input) => this.#sieve.walk(input)) : this.#check?.pump;
  }

  push(chunk: Uint8Array): void {
    this.#pump?.push(chunk);
  }

  /** The fault, if one has been met already. */
  get fault(): Fault | undefined {
    return this.#pump?.fault;
  }

  /** What can be read of the finished stream: its ends, and whatever was kept from between them. */
  sourceOver(ends: ByteSource): ByteSource {
    if (this.#check?.family !== COMPOUND) return ends;
    this.#pump?.end();
    return this.#sieve.over(ends);
  }

  async end(ending: Ending): Promise<StructureOutcome> {
    const family = familyOf(ending.mime, this.types, this.head);
    return family && family === this.#check?.family ? this.#check.end(ending) : unwalked(family);
  }
}
