import type { Extraction, Metadata } from '@filesniff/extract';
import { jsonLine, printable, printableText } from '../escape.js';
import type { Flags } from '../flags.js';

/** ISO 639's code for a language that is not known. */
const UNDETERMINED = 'und';

function factLines({ extra, ...facts }: Metadata): string[] {
  const worded = (value: unknown): string => {
    if (Array.isArray(value)) return value.map(worded).join(', ');
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  };
  const extras = Object.entries(extra ?? {}).map(([name, value]) => [`extra.${name}`, value]);
  return [...Object.entries(facts), ...extras].map(([name, value]) => `${name}: ${worded(value)}`);
}

/** Words the outcome for one document. */
export class ExtractionReport {
  readonly wantsText: boolean;
  readonly #isLanguageAlone: boolean;

  constructor(
    private readonly flags: Flags,
    private readonly namesFiles: boolean,
    private readonly isTerminal: boolean,
  ) {
    this.wantsText = Boolean(flags.text || flags.markdown);
    this.#isLanguageAlone = !this.wantsText && !flags.metadata;
  }

  /** What stands between the outputs of two documents. */
  get divider(): string {
    return this.flags.json || this.#isLanguageAlone ? '' : '\n';
  }

  failure(path: string, { code, message, mime }: Error & { code?: string; mime?: string }): string {
    return this.flags.json ? jsonLine({ path, error: { code, message, mime } }) : '';
  }

  success(path: string, extraction: Extraction): string {
    if (this.flags.json) return jsonLine({ path, ...this.#askedFor(extraction) });
    if (this.#isLanguageAlone) {
      return `${this.namesFiles ? `${printable(path)}: ` : ''}${extraction.language?.code ?? UNDETERMINED}\n`;
    }
    const heading = this.namesFiles ? `==> ${printable(path)} <==\n` : '';
    return heading + [this.#facts(extraction), this.#text(extraction)].filter(Boolean).join('\n');
  }

  #askedFor(extraction: Extraction): Partial<Extraction> {
    const { text, pages, embedded, ...rest } = extraction;
    return this.wantsText ? extraction : rest;
  }

  #facts({ type, metadata, language }: Extraction): string {
    const lines = this.flags.metadata ? [`type: ${type.mime}`, ...factLines(metadata)] : [];
    if (this.flags.language) lines.push(`language: ${language?.code ?? UNDETERMINED}`);
    return lines.map((line) => `${printable(line)}\n`).join('');
  }

  #text({ text }: Extraction): string {
    if (!this.wantsText || text === '') return '';
    return printableText(text.endsWith('\n') ? text : `${text}\n`, { keepsDirection: !this.isTerminal });
  }
}
