import { type DetectionInput, u8, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const FIELD_TYPES = 'CNLDMFBGPYTIVQWO@+0';
const END_OF_FIELDS = 0x0d;

/** Field descriptors, each with a name and a type, up to a terminator or the end of the header. */
function hasFields(head: Uint8Array, first: number, fieldBytes: number, typeOffset: number): boolean {
  const end = Math.min(u16le(head, 8), head.length);
  let at = first;
  for (; at + fieldBytes <= end && head[at] !== END_OF_FIELDS; at += fieldBytes) {
    if (u8(head, at) <= 0x20 || !FIELD_TYPES.includes(String.fromCharCode(u8(head, at + typeOffset)))) return false;
  }
  return at > first && (head[at] === END_OF_FIELDS || end - at <= 2 || end === head.length);
}

function isDbaseHeader({ head }: DetectionInput): boolean {
  // The month and the day of the last update, and the length of a record.
  if (u8(head, 2) > 12 || u8(head, 3) > 31 || u16le(head, 10) < 2) return false;
  // Level 7 has longer names, and a longer header before them.
  return hasFields(head, 32, 32, 11) || ((u8(head, 0) & 7) === 4 && hasFields(head, 68, 48, 32));
}

// dBASE, "Data File Header Structure for the dBASE Version 7 Table File", and FoxPro's "Table File Structure"
export const dbaseTable: MagicFormat = {
  mime: 'application/x-dbf',
  description: 'dBASE table',
  extensions: ['dbf'],
  aliases: ['application/vnd.dbf', 'application/dbf', 'application/dbase', 'application/x-dbase'],
  alsoNamed: ['dbc', 'scx', 'vcx', 'frx', 'pjx', 'mnx'],
  signature: ['03', '04', '05', '30', '31', '32', '43', '63', '83', '8B', '8C', '8E', 'B3', 'CB', 'E5', 'F5', 'FB'],
  check: isDbaseHeader,
};
