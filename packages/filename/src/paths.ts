import { checkedName } from './arguments.js';
import { type CaseOptions, sameName } from './compare.js';

export interface PathOptions {
  /** For the result. Otherwise the first separator in the input, or `/`. */
  separator?: '/' | '\\';
}

interface ParsedPath {
  prefix: string;
  segments: string[];
}

export const SEPARATOR: RegExp = /[/\\]/;

const PREFIXES = [
  /^[/\\]{2}[?.][/\\](?:UNC[/\\][^/\\]+|[a-z]:)(?:[/\\]|$)/i,
  /^[/\\]{2}(?!\.\.(?:[/\\]|$))[^/\\]+[/\\]?/,
  /^[a-z]:[/\\]?/i,
  /^~(?:[\p{L}\p{N}_][\p{L}\p{N}_.-]*)?[/\\]|^~$/u,
  /^[/\\]/,
];

/** What a path starts from: `/`, `C:\`, `C:`, `\\server\`, `\\?\C:\`, `~/` or `~user/`; empty for a relative path. */
export function prefixOf(path: string): string {
  checkedName(path);
  for (const pattern of PREFIXES) {
    const match = pattern.exec(path);
    if (match) return match[0];
  }
  return '';
}

/** Where the text after the prefix and the last separator begins. */
export function nameStart(path: string): number {
  return Math.max(prefixOf(path).length, path.lastIndexOf('/') + 1, path.lastIndexOf('\\') + 1);
}

/** The last segment, whether or not separators follow it; empty for a bare prefix. */
export function nameOf(path: string): string {
  const segments = path.slice(prefixOf(path).length).split(SEPARATOR);
  return segments.findLast((segment) => segment !== '') ?? '';
}

function resolve(first: string, others: readonly string[] = []): ParsedPath | undefined {
  const prefix = prefixOf(first);
  const segments: string[] = [];
  for (const part of [first.slice(prefix.length), ...others]) {
    for (const segment of checkedName(part).split(SEPARATOR)) {
      if (segment === '' || segment === '.') continue;
      if (segment !== '..') segments.push(segment);
      else if (segments.pop() === undefined) return undefined;
    }
  }
  const isOpen = prefix !== '' && !/[/\\]$|^[a-z]:$/i.test(prefix);
  return { prefix: prefix.replaceAll('\\', '/') + (isOpen ? '/' : ''), segments };
}

function format({ prefix, segments }: ParsedPath, separator: string): string {
  const body = segments.join('/');
  // A relative path must not turn into a rooted one, as `a/../C:/x` would.
  const lead = prefix === '' && prefixOf(body) !== '' ? './' : prefix;
  return (lead + body || '.').replaceAll('/', separator);
}

const separatorOf = (path: string): string => SEPARATOR.exec(path)?.[0] ?? '/';

/** Resolves `.` and `..` and drops spare separators. Gives `undefined` for a path that climbs above its start. */
export function normalizePath(path: string, options: PathOptions = {}): string | undefined {
  const parsed = resolve(path);
  return parsed && format(parsed, options.separator ?? separatorOf(path));
}

/** Joins and normalises. Only `base` can give the prefix. Gives `undefined` if the result climbs above that. */
export function joinPaths(base: string, ...parts: readonly string[]): string | undefined {
  const parsed = resolve(base, parts);
  return parsed && format(parsed, separatorOf(base + parts.join('')));
}

/** The normalised folder that holds `path`; `undefined` if there is none. */
export function parentOf(path: string): string | undefined {
  const parsed = resolve(path);
  return parsed?.segments.pop() === undefined ? undefined : format(parsed as ParsedPath, separatorOf(path));
}

/** The path from `ancestor` down to `path`: `.` if they are the same, `undefined` if `path` lies elsewhere. */
export function relativeName(ancestor: string, path: string, options: CaseOptions = {}): string | undefined {
  const [outer, inner] = [resolve(ancestor), resolve(path)];
  if (!outer || !inner) return undefined;
  // Drives and servers have no letter case on any system.
  const ignoreCase = options.ignoreCase || !outer.prefix.startsWith('~');
  const isInside =
    sameName(outer.prefix, inner.prefix, { ignoreCase }) &&
    outer.segments.every((segment, index) => sameName(segment, inner.segments[index] ?? '', options));
  if (!isInside) return undefined;
  return format({ prefix: '', segments: inner.segments.slice(outer.segments.length) }, separatorOf(path));
}

/** Whether `path` lies below `ancestor`, by the text alone: links are not followed. */
export function isAncestor(ancestor: string, path: string, options?: CaseOptions): boolean {
  return (relativeName(ancestor, path, options) ?? '.') !== '.';
}
