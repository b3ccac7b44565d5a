import type { FileType, Types } from '@filesniff/core';
import type { Flags } from './flags.js';
import { describeLink, type Match, type Row } from './row.js';

/** How `file` joins matches: a line break, as it escapes one, and a dash. */
const FURTHER = '\\012- ';

interface Style {
  /** One type, with the further ones that match. */
  of(type: FileType, further: readonly Match[]): string;
  /** The answers for what a compressed file holds and for the file itself, together. */
  unpacked(inner: string, outer: string): string;
}

function describe({
  mime,
  description,
  charset,
  basis,
  inner,
  limit,
  mismatches = [],
}: Match & Partial<FileType>): string {
  const notes = [
    description === mime ? '' : description,
    charset,
    basis === 'name' && 'by name',
    limit && `limit: ${limit}`,
  ];
  const noted = notes.filter(Boolean).join(', ');
  const lies = mismatches.map(({ claimed }) => ` - MISMATCH: named as ${claimed}`).join('');
  return `${mime}${noted && ` (${noted})`}${inner ? ` holding ${describe(inner)}` : ''}${lies}`;
}

function styleOf(flags: Flags, types: Types): Style {
  const each =
    (word: (match: Match & Partial<FileType>) => string): Style['of'] =>
    (type, further) =>
      further.length === 0 ? word(type) : [type, ...further].map(word).join(FURTHER);
  const mimes = each(({ mime }) => mime);
  const encoding = ({ charset }: FileType): string => charset ?? 'binary';
  const innerAlone = (inner: string): string => inner;
  const bracketed = (inner: string, outer: string): string => `${inner} (${outer})`;

  if (flags.mime || (flags['mime-type'] && flags['mime-encoding'])) {
    return {
      of: (type, further) => `${mimes(type, further)}; charset=${encoding(type)}`,
      unpacked: (inner, outer) => `${inner} compressed-encoding=${outer}`,
    };
  }
  if (flags['mime-type']) return { of: mimes, unpacked: innerAlone };
  if (flags['mime-encoding']) return { of: encoding, unpacked: innerAlone };
  if (!flags.extension) return { of: each(describe), unpacked: bracketed };
  const extensions = each(({ mime, extension }) =>
    mime === 'application/octet-stream' ? '???' : types.get(mime)?.extensions.join('/') || extension || '???',
  );
  return { of: extensions, unpacked: bracketed };
}

/** The function that words what a file is. */
export function answerOf(flags: Flags, types: Types): (type: FileType, row: Row) => string {
  const style = styleOf(flags, types);
  const unpacks = flags.uncompress || flags['uncompress-noreport'];
  return (type, { link, further = [] }) => {
    if (link) return style.of({ ...type, description: describeLink(link) }, []);
    if (!unpacks || !type.inner) return style.of(type, further);
    const inner = style.of(type.inner, []);
    if (flags['uncompress-noreport']) return inner;
    return style.unpacked(inner, style.of({ ...type, inner: undefined }, further));
  };
}
