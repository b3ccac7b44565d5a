import { invalidArgument } from './errors.js';

export const OCTET_STREAM = 'application/octet-stream';
export const PLAIN_TEXT = 'text/plain';

const MAX_LENGTH = 4096;
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const WHOLE_TOKEN = new RegExp(`^${TOKEN}$`);
const ESSENCE = new RegExp(`^\\s*(${TOKEN})/(${TOKEN})\\s*(?=;|$)`);
const PARAMETER = new RegExp(`;\\s*(${TOKEN})\\s*=\\s*(?:"((?:[^"\\\\]|\\\\.)*)"|([^;]*))`, 'g');

/** The parameters of a header such as `Content-Type`, by lower-case name. The first of a repeated name counts. */
export function parseParameters(header: string): Record<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of header.slice(0, MAX_LENGTH).matchAll(PARAMETER)) {
    const key = name.toLowerCase();
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare.trim();
    if (!parameters.has(key) && !/[\r\n\0]/.test(value)) parameters.set(key, value);
  }
  return Object.fromEntries(parameters);
}

/** `type/subtype` in lower case, or `undefined` if the text is no media type. */
export function essenceOf(text: string): string | undefined {
  const match = ESSENCE.exec(text.slice(0, MAX_LENGTH));
  return match ? `${match[1]}/${match[2]}`.toLowerCase() : undefined;
}

/** A media type with its parameters (RFC 9110, section 8.3.1). */
export class MediaType {
  private constructor(
    readonly type: string,
    readonly subtype: string,
    readonly parameters: Readonly<Record<string, string>>,
  ) {}

  static tryParse(text: string): MediaType | undefined {
    const [type, subtype] = essenceOf(text)?.split('/') ?? [];
    return type && subtype ? new MediaType(type, subtype, parseParameters(text)) : undefined;
  }

  static parse(text: string): MediaType {
    const parsed = MediaType.tryParse(text);
    if (!parsed) throw invalidArgument(`${JSON.stringify(text)} is not a media type; expected "type/subtype"`);
    return parsed;
  }

  get essence(): string {
    return `${this.type}/${this.subtype}`;
  }

  /** `xml` for `image/svg+xml`. */
  get suffix(): string | undefined {
    return /\+([^+]+)$/.exec(this.subtype)?.[1];
  }

  /** Whether this type falls in a range such as `image/*`, and has each parameter that the range has. */
  matches(range: MediaType | string): boolean {
    const { type, subtype, parameters } = typeof range === 'string' ? MediaType.parse(range) : range;
    const comparable = (name: string, value?: string): string | undefined =>
      name === 'charset' ? value?.toLowerCase() : value;
    return (
      (type === '*' || type === this.type) &&
      (subtype === '*' || subtype === this.subtype) &&
      Object.entries(parameters).every(
        ([name, value]) => comparable(name, value) === comparable(name, this.parameters[name]),
      )
    );
  }

  equals(other: MediaType | string): boolean {
    const that = typeof other === 'string' ? MediaType.parse(other) : other;
    return this.matches(that) && that.matches(this);
  }

  toString(): string {
    const quote = (value: string): string => (WHOLE_TOKEN.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`);
    const parameters = Object.entries(this.parameters).map(([name, value]) => `; ${name}=${quote(value)}`);
    return this.essence + parameters.join('');
  }
}
