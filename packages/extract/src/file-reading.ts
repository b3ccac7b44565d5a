import { inMemory } from './content.js';
import { codeOf, ExtractionError, type ExtractionErrorCode, LimitReached, messageOf } from './errors.js';
import type { Extraction, Metadata, Warning } from './extraction.js';
import type { EmbedOptions, Extractor, Sink } from './extractor.js';
import { inputOf } from './extractor-input.js';
import { detectLanguage } from './language.js';
import type { ExtractionLimits } from './limits.js';
import { withFacts } from './output/metadata.js';
import { cleaned, onOneLine } from './output/style.js';
import { Writer } from './output/writer.js';
import type { Job, Run } from './run.js';

const MAX_WARNINGS = 100;
const MAX_NAME_CHARS = 1024;
const EMBEDDED_HEADING_LEVEL = 2;
/** With one of these spent, no further file could add anything. */
const FINAL_LIMITS = ['timeMs', 'outputChars', 'embeddedFiles'];
/** These fail a file even if some of it has been read. */
const FATAL_CODES: readonly unknown[] = ['ERR_ENCRYPTED', 'ERR_LIMIT', 'ERR_IO'];

export const limitWarning = (limit: string, limits: Readonly<ExtractionLimits>): Warning => ({
  code: 'limit',
  message: `Stopped at the limit "${limit}" (${limits[limit as keyof ExtractionLimits]})`,
});

const failureWarning = (error: unknown, prefix = ''): Warning => ({
  code: codeOf(error) === 'ERR_ENCRYPTED' ? 'encrypted' : 'embedded-failed',
  message: prefix + messageOf(error),
});

/** Runs one extractor on one file, and gathers what it writes. */
export class FileReading {
  readonly #writer: Writer;
  readonly #embedded: Extraction['embedded'] = [];
  /** The embedded files whose text follows this file's own, each with its laid-out heading. */
  readonly #appended: string[] = [];
  readonly #warnings: Warning[] = [];
  #metadata: Metadata = {};
  #limit: string | undefined;
  /** The embedded file that is being read. */
  #pending: Promise<void> | undefined;

  constructor(
    private readonly job: Job,
    private readonly run: Run,
    private readonly depth: number,
  ) {
    this.#writer = new Writer(run.settings.format, run.budget);
  }

  async read(): Promise<Extraction> {
    const { type, extractor, content } = this.job;
    if (extractor) await this.#extractWith(extractor);
    else if (content.size > 0) this.#warn({ code: 'no-extractor', message: `No extractor reads ${type.mime}` });

    const writer = this.#writer;
    writer.endPage();
    for (const text of this.#appended) writer.include(text);
    const text = writer.finish();
    const language = this.run.settings.wantsLanguage ? await detectLanguage(text) : undefined;
    return {
      type,
      ...(extractor && { extractor: extractor.id }),
      text,
      metadata: this.#metadata,
      ...(language && { language }),
      ...(writer.pages.length > 0 && { pages: writer.pages }),
      embedded: this.#embedded,
      warnings: this.#warnings,
      ...(this.#limit && { limit: this.#limit }),
    };
  }

  async #extractWith(extractor: Extractor): Promise<void> {
    const { budget } = this.run;
    try {
      await budget.within((async () => extractor.extract(inputOf(this.job, this.run), this.#sink()))());
      await this.#pending;
    } catch (thrown) {
      // What an embedded file had given when the time ran out is kept.
      await this.#pending?.catch(() => {});
      budget.callerSignal?.throwIfAborted();
      const error = budget.signal.aborted ? budget.signal.reason : thrown;
      const hasRead = !this.#writer.isEmpty || this.#embedded.length > 0;
      if (error instanceof LimitReached) this.#reach(error.limit);
      else if (hasRead && !FATAL_CODES.includes(codeOf(error)))
        this.#warn({ code: 'damaged', message: messageOf(error) });
      else throw this.#failure(error, extractor);
    }
  }

  #failure(cause: unknown, { id }: Extractor): ExtractionError {
    const subjects = { mime: this.job.type.mime, extractor: id };
    const code = codeOf(cause);
    if (cause instanceof ExtractionError) return Object.assign(cause, subjects);
    if (code === 'ERR_DAMAGED' || code === 'ERR_ENCRYPTED') {
      return new ExtractionError(code as ExtractionErrorCode, messageOf(cause), { ...subjects, cause });
    }
    const message = `The extractor "${id}" failed on ${subjects.mime}: ${messageOf(cause)}`;
    return new ExtractionError('ERR_EXTRACTOR_FAILED', message, { ...subjects, cause });
  }

  #sink(): Sink {
    const writer = this.run.settings.wantsText ? this.#writer : undefined;
    return {
      heading: (text, level) => writer?.heading(text, level),
      paragraph: (text) => writer?.paragraph(text),
      listItem: (text, options) => writer?.listItem(text, options),
      preformatted: (text) => writer?.preformatted(text),
      row: (cells) => writer?.row(cells),
      endTable: () => writer?.endTable(),
      page: (label) => writer?.page(label),
      endPage: () => writer?.endPage(),
      metadata: (facts) => {
        this.#metadata = withFacts(this.#metadata, facts);
      },
      warn: (code, message) => this.#warn({ code, message }),
      embed: (content, options = {}) => {
        const embed = (): Promise<void> => this.#embed(content, options);
        this.#pending = this.#pending ? this.#pending.then(embed) : embed();
        this.#pending.catch(() => {});
        return this.#pending;
      },
    };
  }

  async #embed(content: Parameters<Sink['embed']>[0], options: EmbedOptions): Promise<void> {
    const { settings, budget } = this.run;
    if (!settings.wantsEmbedded) return;
    budget.checkpoint();
    if (this.depth >= settings.limits.depth) return this.#reach('depth');
    budget.spend('embeddedFiles', 1);
    const name = onOneLine(cleaned(options.name?.slice(0, MAX_NAME_CHARS) ?? '')) || undefined;
    const place = (text: string): void =>
      void (options.inline ? this.#writer.include(text) : this.#appended.push(text));
    if (name) place(this.#headingOf(name));

    const inner = await this.#readEmbedded(content, name, options.declaredType);
    if (!inner) return;
    this.#embedded.push(name ? { name, ...inner } : inner);
    place(inner.text);
    if (inner.limit) this.#reach(inner.limit);
    if (inner.limit && FINAL_LIMITS.includes(inner.limit)) throw new LimitReached(inner.limit);
  }

  #headingOf(name: string): string {
    const heading = new Writer(this.run.settings.format, this.run.budget);
    // The blank lines around it.
    this.run.budget.spend('outputChars', 4);
    heading.heading(name, EMBEDDED_HEADING_LEVEL);
    return heading.finish();
  }

  async #readEmbedded(
    content: Parameters<Sink['embed']>[0],
    name: string | undefined,
    declaredType: string | undefined,
  ): Promise<Extraction | undefined> {
    const { budget, choose } = this.run;
    let job: Job | undefined;
    try {
      const bytes = typeof content === 'function' ? await budget.within(Promise.resolve(content())) : content;
      job = { ...(await budget.within(choose(bytes, { name, declaredType }))), content: inMemory(bytes), name };
      return await new FileReading(job, this.run, this.depth + 1).read();
    } catch (error) {
      budget.signal.throwIfAborted();
      if (error instanceof LimitReached) this.#reach(error.limit);
      else this.#warn(failureWarning(error, `${name ?? 'An embedded file'}: `));
      return job && { type: job.type, text: '', metadata: {}, embedded: [], warnings: [failureWarning(error)] };
    }
  }

  #reach(limit: string): void {
    if (!this.#limit || FINAL_LIMITS.includes(limit)) this.#limit = limit;
    this.#warn(limitWarning(limit, this.run.settings.limits));
  }

  #warn({ code, message }: Warning): void {
    const warning = { code, message: onOneLine(cleaned(message)) };
    const isKnown = this.#warnings.some((other) => other.code === code && other.message === warning.message);
    if (!isKnown && (this.#warnings.length < MAX_WARNINGS || code === 'limit')) this.#warnings.push(warning);
  }
}
