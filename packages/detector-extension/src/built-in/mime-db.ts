import type { TypeDefinition } from '@filesniff/core';
import type { MimeDatabase, MimeEntry } from 'mime-db';
import { OCTET_STREAM, PLAIN_TEXT } from './meanings.js';
import { ownTypes } from './own-types.js';

/** The subtypes of `application` that are text, though neither their name nor mime-db says so. */
const TEXT_SUBTYPES = new Set(
  `cwl ecmascript express hjson javascript json5 mbox n-quads n-triples node pgp-keys postscript relax-ng-compact-syntax
  rtf sdp sieve sparql-query sql srgs toml trig vnd.apple.mpegurl vnd.dart vnd.hp-hpgl vnd.intu.qbo vnd.intu.qfx
  x-chess-pgn x-csh x-httpd-php x-install-instructions x-latex x-ns-proxy-autoconfig x-perl x-research-info-systems x-sh
  x-shar x-sql x-subrip x-tcl x-tex x-texinfo x-wais-source xml-dtd yang`.split(/\s+/),
);

/** mime-db gives these to a type that files so named hardly ever are. */
const MISLEADING_EXTENSIONS = new Set(
  `ac acc bed book box buffer cap car cat chat cmp cod com cu curl def dic dir dis dist dmp dp dsc dump exp ext flo fly frame
  gdl geo gram ice imp in ini ink install jam list maker mag mesh mime mts mus oda paw pre prf rep rip run sc see
  gim gxt oas seed sm spl spot stk td vcx src st str svc svd t tao tpl tra vis wm`.split(/\s+/),
);

/** mime-db lacks these, and other detectors define them; this serves a chain that has no other. */
const SUPPLEMENT: MimeDatabase = {
  'application/zstd': { extensions: ['zst'] },
  'application/x-lzip': { extensions: ['lz'] },
  'application/x-lz4': { extensions: ['lz4'] },
  'application/x-sharedlib': { extensions: ['so'] },
  'text/x-python': { extensions: ['py'] },
  'text/x-makefile': { extensions: ['mk'] },
  'text/x-dockerfile': { extensions: ['dockerfile'] },
  'text/x-cmake': { extensions: ['cmake'] },
};

const NOUNS = new Map([
  ['audio', 'audio'],
  ['font', 'font'],
  ['image', 'image'],
  ['message', 'message'],
  ['model', '3D model'],
  ['text', 'text'],
  ['video', 'video'],
]);

/** mime-db has no descriptions: `application/vnd.lotus-notes` becomes "Lotus notes file (NSF)". */
export function describe(mime: string, extension: string | undefined): string {
  const slash = mime.indexOf('/');
  const words = mime.slice(slash + 1).replace(/^(?:vnd\.|prs\.|x[-.])|\+.*$/g, '');
  const noun = NOUNS.get(mime.slice(0, slash)) ?? 'file';
  if (words === extension) return `${words.toUpperCase()} ${noun}`;
  const name = words.charAt(0).toUpperCase() + words.slice(1).replace(/[._-]/g, ' ');
  return extension ? `${name} ${noun} (${extension.toUpperCase()})` : `${name} ${noun}`;
}

const isMisleading = (extension: string): boolean => MISLEADING_EXTENSIONS.has(extension);

/** A row of mime-db as a definition. A process asks for few of the thousand, so most is worked out only then. */
class Row implements TypeDefinition {
  readonly extensions: readonly string[];
  readonly sharesExtensions = true;

  constructor(
    readonly mime: string,
    private readonly listed: readonly string[],
    private readonly hasCharset: boolean,
  ) {
    this.extensions = listed.some(isMisleading) ? listed.filter((extension) => !isMisleading(extension)) : listed;
  }

  get alsoNamed(): readonly string[] {
    return this.listed.filter(isMisleading);
  }

  get description(): string {
    return describe(this.mime, this.listed[0]);
  }

  get parent(): string | undefined {
    const { mime } = this;
    if (mime.startsWith('text/') || /\+(?:xml|json|yaml|zip|gzip|cbor|fastinfoset|sqlite3)$/.test(mime))
      return undefined;
    const isText = mime.startsWith('application/') && (this.hasCharset || TEXT_SUBTYPES.has(mime.slice(12)));
    return isText ? PLAIN_TEXT : OCTET_STREAM;
  }
}

/** A registered name goes ahead of an unregistered one, and `video/mp4` ahead of `application/mp4`. */
const rankOf = (mime: string, { source }: MimeEntry): number =>
  (source === 'iana' ? 0 : 2) + (mime.includes('/x-') ? 2 : 0) + (mime.startsWith('application/') ? 1 : 0);

let database: MimeDatabase | undefined;
let ownNames: Set<string> | undefined;

function load(): MimeDatabase {
  database ??= require('mime-db') as MimeDatabase;
  return database;
}

function entryOf(mime: string): MimeEntry | undefined {
  const entry = SUPPLEMENT[mime] ?? load()[mime];
  return entry?.extensions && mime !== OCTET_STREAM ? entry : undefined;
}

export function mimeDbTypes(): TypeDefinition[] {
  const ranks: TypeDefinition[][] = [[], [], [], [], [], []];
  const supplied = Object.keys(SUPPLEMENT).filter((mime) => !load()[mime]);
  for (const mime of Object.keys(load()).concat(supplied)) {
    const entry = entryOf(mime);
    if (entry?.extensions) ranks[rankOf(mime, entry)]?.push(new Row(mime, entry.extensions, !!entry.charset));
  }
  return ranks.flat();
}

function isOwn(mime: string): boolean {
  ownNames ??= new Set(ownTypes.map((type) => type.mime));
  return ownNames.has(mime);
}

/** Whether this package defines the type. */
export const isBuiltIn = (mime: string): boolean => isOwn(mime) || entryOf(mime) !== undefined;

/** Whether, in this package, it is mime-db alone that gives the extension to the type. */
export const isOnlyInMimeDb = (mime: string, extension: string): boolean =>
  !isOwn(mime) && !isMisleading(extension) && (entryOf(mime)?.extensions?.includes(extension) ?? false);
