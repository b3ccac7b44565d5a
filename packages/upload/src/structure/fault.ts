import type { ReasonCode } from '../verdict.js';

/** What a walker throws to refuse a file. It is no `Error`, since a stack trace would only cost time. */
export class Fault {
  constructor(
    readonly code: ReasonCode,
    readonly message: string,
  ) {}
}

export const truncated = (): Fault => new Fault('truncated', 'The file is cut short.');
export const damaged = (cause: string): Fault => new Fault('damaged', `The file is damaged: ${cause}.`);
export const missingPart = (part: string): Fault => new Fault('missing-part', `The file lacks its ${part}.`);
export const encrypted = (): Fault => new Fault('encrypted', 'The file is encrypted, which is not allowed.');
export const macros = (): Fault => new Fault('active-content', 'The document holds macros, which are not allowed.');

export const foreignData = (place: 'before' | 'inside' | 'after'): Fault =>
  new Fault('foreign-data', `The file holds foreign data ${place} its content.`);

export const tooComplex = (what: string): Fault =>
  new Fault('limit-reached', `The file is too complex to be verified: it has too many ${what}.`);
