import { availableParallelism } from 'node:os';
import type { DetectorRegistry } from '@filesniff/core';
import type { ExtractOptions, ExtractorRegistry } from '@filesniff/extract';
import { INSTALL_EXTRACT, loadExtract } from 'filesniff/load-extract';
import { noteAccessTime } from '../file-flags/access-time.js';
import { type Flags, wholeNumber } from '../flags.js';
import { failureOf, targetsOf } from '../targets.js';
import type { Terminal } from '../terminal.js';
import { type Document, documentsOf, isFolder } from './documents.js';
import { inOrder } from './in-order.js';
import { ExtractionReport } from './report.js';

/** How much may be finished and waiting behind a slow document, or for a slow reader. */
const WAITING_DOCUMENTS = 1024;
const WAITING_CHARACTERS = 16 * 1024 * 1024;

/** All that is kept of a document until its turn. */
interface Outcome {
  output: string;
  warnings: string[];
  failure?: string;
}

async function outcomeOf(
  { path, file, error }: Document,
  extractor: ExtractorRegistry,
  report: ExtractionReport,
  flags: Flags,
): Promise<Outcome> {
  const options: ExtractOptions = {
    format: flags.markdown ? 'markdown' : 'text',
    password: flags.password,
    metadataOnly: !report.wantsText && !flags.language,
    language: Boolean(flags.language || (flags.json && report.wantsText)),
  };
  const restoreAccessTime = flags['preserve-date'] && file ? noteAccessTime(file) : undefined;
  try {
    if (error) throw error;
    const extraction = await (file === undefined
      ? extractor.extract(process.stdin, { ...options, name: flags.name })
      : extractor.extractFile(file, options));
    const warnings = flags.json ? [] : extraction.warnings.map(({ message }) => `${path}: ${message}`);
    return { output: report.success(path, extraction), warnings };
  } catch (thrown) {
    const failure = failureOf(path, (thrown as Error).message);
    return { output: report.failure(path, thrown as Error), warnings: [], failure };
  } finally {
    restoreAccessTime?.();
  }
}

/** Runs --text, --markdown, --metadata and --language. */
export async function extract(flags: Flags, registry: DetectorRegistry, terminal: Terminal): Promise<void> {
  const documents = documentsOf(targetsOf(flags, terminal), flags, registry);
  const workers = wholeNumber(flags, 'workers', 1) ?? availableParallelism();
  const limits = { timeMs: wholeNumber(flags, 'timeout', 1), inputBytes: wholeNumber(flags, 'max-bytes') };
  const library = await loadExtract();
  if (!library) throw new Error(INSTALL_EXTRACT);
  const extractor = library.createExtractor({ registry, limits, isolate: { workers } });

  const isOneFile = !flags['files-from'] && flags.operands.length === 1 && !flags.operands.some(isFolder);
  const report = new ExtractionReport(flags, !isOneFile && !flags.brief, process.stdout.isTTY === true);
  let finished = 0;
  const outcomes = inOrder(
    documents,
    (document) => outcomeOf(document, extractor, report, flags).finally(() => terminal.progress(++finished)),
    {
      // One more for each worker is identified here in the meantime.
      running: 2 * workers,
      waiting: WAITING_DOCUMENTS,
      weight: WAITING_CHARACTERS,
      weightOf: ({ output }) => output.length,
    },
  );
  try {
    let divider = '';
    for await (const { output, warnings, failure } of outcomes) {
      if (output) {
        await terminal.write(divider + output);
        divider = report.divider;
      }
      if (flags['no-buffer']) await terminal.flush();
      if (terminal.isClosed) break;
      for (const warning of warnings) terminal.warn(warning);
      if (failure) terminal.fail(failure);
    }
  } finally {
    await extractor.close();
  }
}
