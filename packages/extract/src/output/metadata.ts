import type { Metadata } from '../extraction.js';
import { cleaned } from './style.js';

const MAX_VALUE_CHARS = 16_384;
/** Of all the keys and values that are given at once. */
const MAX_TOTAL_CHARS = 128 * 1024;
/** Of one list, or the keys of one object. */
const MAX_ITEMS = 1000;
const MAX_LEVELS = 3;

/** A value as JSON would hold it, or `undefined` if it says nothing. */
function plainValue(value: unknown, level: number, room: { chars: number }): unknown {
  if (typeof value === 'string') {
    const text = value.slice(0, Math.min(MAX_VALUE_CHARS, room.chars));
    room.chars -= text.length;
    return cleaned(text).trim() || undefined;
  }
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'boolean') return value;
  if (value instanceof Date) return value.toJSON() ?? undefined;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || level > MAX_LEVELS) return undefined;
  const entries: [unknown, unknown][] = [];
  for (const [name, item] of Object.entries(value).slice(0, MAX_ITEMS)) {
    const kept = plainValue(item, level + 1, room);
    const key =
      kept === undefined || name === '__proto__' ? undefined : level === 0 ? name : plainValue(name, level, room);
    if (key !== undefined) entries.push([key, kept]);
  }
  if (entries.length === 0) return undefined;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** The facts of both, where those already `known` stand. */
export function withFacts(known: Metadata, facts: Metadata): Metadata {
  const added = (plainValue(facts, 0, { chars: MAX_TOTAL_CHARS }) ?? {}) as Metadata;
  const { extra, ...common } = { ...known, ...added, ...known };
  return extra ? { ...common, extra: { ...added.extra, ...extra } } : common;
}
