import type { Metadata } from '../extraction.js';
import { cleaned } from './style.js';

const MAX_VALUE_CHARS = 16_384;
/** Of one list, or the keys of one object. */
const MAX_ITEMS = 1000;
const MAX_LEVELS = 3;

/** A value as JSON would hold it, or `undefined` if it says nothing. */
function plainValue(value: unknown, level: number): unknown {
  if (typeof value === 'string') return cleaned(value.slice(0, MAX_VALUE_CHARS)).trim() || undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'boolean') return value;
  if (value instanceof Date) return value.toJSON() ?? undefined;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || level > MAX_LEVELS) return undefined;
  const entries = Object.entries(value)
    .slice(0, MAX_ITEMS)
    .map(([key, item]) => [cleaned(key.slice(0, MAX_VALUE_CHARS)), plainValue(item, level + 1)] as const)
    .filter(([key, item]) => item !== undefined && key !== '__proto__');
  if (entries.length === 0) return undefined;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** The facts of both, where those already `known` stand. */
export function withFacts(known: Metadata, facts: Metadata): Metadata {
  const added = (plainValue(facts, 0) ?? {}) as Metadata;
  const { extra, ...common } = { ...known, ...added, ...known };
  return extra ? { ...common, extra: { ...added.extra, ...extra } } : common;
}
