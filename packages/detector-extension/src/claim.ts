import type { Confidence, Finding, Types } from '@filesniff/core';
import { COMPRESSED_FORMS, COMPRESSORS } from './built-in/compression.js';
import { MEANINGS, OCTET_STREAM, PLAIN_TEXT } from './built-in/meanings.js';
import { isOnlyInMimeDb } from './built-in/mime-db.js';
import { CONTESTED, isWellKnown } from './built-in/well-known.js';
import { NAME_ENDINGS, NAME_STEMS, WHOLE_NAMES } from './built-in/whole-names.js';
import { keyOf, withoutQuery } from './file-name.js';
import type { ExtensionRule } from './name-table.js';

/** A vendor's or a trade's own type, whose short extension many other programs have hit upon too. */
const NICHE = /^(?:application\/(?:vnd\.|[^+]+\+)|text\/(?:vnd|prs)\.)/;
const TRANSLATION = /^(?:copying|licen[cs]e|readme)\.(?!md|ps)[a-z]{2}$/;
const VERSIONED = /\.(so|dylib|log)(?:\.\d{1,9}[a-z]?){1,6}$/;
// `python3.9` and `tool-1.2` end in a version, not in a section of the manual.
const MAN_PAGE = /\D\.[1-9]$|\.[1-9](?:[mptx]|pm|perl|posix|ssl|tcl|tk|const|type|head|n?curses)$/;

function findingOf(candidates: readonly string[], confidence?: Confidence): Finding | undefined {
  const [mime, ...alternatives] = candidates;
  return mime === undefined || mime === OCTET_STREAM ? undefined : Object.freeze({ mime, alternatives, confidence });
}

const known = (mimes: readonly string[], types: Types): string[] =>
  mimes.filter((mime) => types.get(mime)).map((mime) => types.canonical(mime));

/** Whether nothing but a row of mime-db ties the extension to the type. */
const isTableRow = (mime: string, extension: string, types: Types): boolean =>
  isOnlyInMimeDb(mime, extension) && !types.get(mime)?.content;

function meaningsOf(extension: string, types: Types): readonly string[] {
  const listed = types.byExtension(extension);
  const compressors = COMPRESSED_FORMS.get(extension)?.compressors;
  const meanings = compressors?.flatMap((other) => meaningsOf(other, types)) ?? MEANINGS.get(extension);
  const isMinor = (mime: string): boolean => isTableRow(mime, extension, types);
  // mime-db's further types are mostly other names of the first, which would let any bytes pass as such a file.
  if (!meanings) return listed.filter((mime, rank) => rank === 0 || !isMinor(mime));
  const ordered = known(meanings, types);
  const isOwner = (mime: string): boolean => !isMinor(mime) && !!types.get(mime)?.extensions.includes(extension);
  const others = listed.filter((mime) => !ordered.includes(mime) && isOwner(mime));
  // A user's own type, with this as its usual extension, outranks the built-in order.
  const added = others.filter(
    (mime) => mime === listed[0] && types.get(mime)?.extensions[0] === extension && !types.get(mime)?.sharesExtensions,
  );
  return [...new Set([...added, ...ordered, ...others])];
}

/** An extension may stand for anything, unless it is well known or a user's own type has it. */
function candidatesOf(extension: string, types: Types): readonly string[] {
  const meanings = meaningsOf(extension, types);
  const isEvidence =
    isWellKnown(extension.slice(extension.lastIndexOf('.') + 1)) ||
    meanings.some((mime) => mime !== PLAIN_TEXT && !types.get(mime)?.sharesExtensions);
  return isEvidence || meanings.includes(OCTET_STREAM) ? meanings : [...meanings, OCTET_STREAM];
}

/** Whether a file of this name is as likely to be of some other format as of the first that it may stand for. */
function isCoincidence(extension: string, [mime = '']: readonly string[], types: Types): boolean {
  if (isWellKnown(extension) || !types.get(mime)?.sharesExtensions) return false;
  return CONTESTED.has(extension) || (extension.length <= 3 && NICHE.test(mime) && isTableRow(mime, extension, types));
}

/** By the catalogue's own list, which it replaces whenever it changes. */
const findings = new WeakMap<readonly string[], Finding>();

function byExtension(extension: string, types: Types): Finding | undefined {
  const listed = types.byExtension(extension);
  if (listed.length === 0 && !MEANINGS.has(extension) && !COMPRESSED_FORMS.has(extension)) return undefined;
  const cached = findings.get(listed);
  if (cached) return cached;
  const candidates = candidatesOf(extension, types);
  const finding = findingOf(candidates, isCoincidence(extension, candidates, types) ? 'guess' : undefined);
  if (finding && listed.length > 0) findings.set(listed, finding);
  return finding;
}

/** A name that is more exact than its extension, as `pom.xml` is. */
function bySpecialName(mime: string, extension: string, types: Types): Finding | undefined {
  const type = types.get(mime);
  if (!type) return undefined;
  // Where content has the last word, a file that merely shares the name is still true to its extension.
  const usual = type.content === 'always' && extension ? candidatesOf(extension, types) : [];
  // Any kind of file may be called `changelog` or `install`.
  return findingOf([type.mime, ...usual, ...(extension ? [] : [OCTET_STREAM])]);
}

function byKey(key: string, types: Types): Finding | undefined {
  const dot = key.lastIndexOf('.');
  const extension = dot > 0 ? key.slice(dot + 1) : '';
  const innerDot = dot > 0 ? key.lastIndexOf('.', dot - 1) : -1;
  const compound = innerDot > 0 ? key.slice(innerDot + 1) : undefined;
  // `README.pl` is in Polish, not in Perl.
  if (extension.length === 2 && TRANSLATION.test(key)) return findingOf([PLAIN_TEXT]);
  const special = WHOLE_NAMES.get(key) ?? (compound && NAME_ENDINGS.get(compound));
  const finding =
    (special && bySpecialName(special, extension, types)) ||
    (compound && byExtension(compound, types)) ||
    (extension && byExtension(extension, types));
  if (finding || !extension) return finding || undefined;

  const unversioned = VERSIONED.exec(key)?.[1];
  if (unversioned) return byExtension(unversioned, types);
  const byStem = NAME_STEMS.get(key.slice(0, key.indexOf('.', 1)));
  if (byStem) return bySpecialName(byStem, '', types);
  // Rotated logs end in a digit too, so plain text agrees with the claim and is not narrowed by it.
  return MAN_PAGE.test(key) ? findingOf(known(['text/troff', PLAIN_TEXT, OCTET_STREAM], types)) : undefined;
}

function innerNameOf(name: string, key: string): string | undefined {
  const dot = key.lastIndexOf('.');
  const extension = key.slice(dot + 1);
  const ending = COMPRESSORS.has(extension) ? '' : COMPRESSED_FORMS.get(extension)?.inner;
  return dot > 0 && ending !== undefined ? name.slice(0, name.lastIndexOf('.')) + ending : undefined;
}

/** What the catalogue and the built-in tables make of a file's own name. */
export function claimOf(name: string, types: Types): Finding | undefined {
  const key = keyOf(name);
  const finding = byKey(key, types);
  if (!finding) {
    // Downloaders keep the query, as in `font.woff?v=2`.
    const bare = withoutQuery(name);
    return bare !== name && bare.includes('.') ? claimOf(bare, types) : undefined;
  }
  const innerName = innerNameOf(name, key);
  return innerName === undefined ? finding : { ...finding, innerName };
}

/** A user's rule leads. The usual meanings follow, so that a file that is true to one of them is no mismatch. */
export function claimOfRule(rule: ExtensionRule, name: string, types: Types): Finding {
  const mime = types.canonical(rule.mime);
  const usual = claimOf(name, types);
  // Content that agreed with a broader type would never be narrowed to the rule's.
  const alternatives = (usual?.mime ? [usual.mime, ...(usual.alternatives ?? [])] : []).filter(
    (other) => other !== PLAIN_TEXT && !types.isA(mime, other),
  );
  const extension = types.get(mime)?.extensions[0] ?? rule.extensions?.[0]?.replace(/^\./, '').toLowerCase();
  return { mime, alternatives, extension, innerName: usual?.innerName };
}
