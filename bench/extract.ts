// Extraction beside officeparser: files fully right by format, speed, and language. Measures the built package.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type * as Ours from '@filesniff/extract';
import { readLabels } from './corpus.js';
import { faultsOf, type Outcome, readDocuments } from './extract-corpus.js';
import { ROOT } from './scratch.js';
import { percent, printTable } from './table.js';

const USAGE = 'npm run bench:extract -- DIR [--peer FOLDER WITH officeparser INSTALLED] [--rounds N] [--cpu]';
const PEER_FORMATS = ['docx', 'xlsx', 'pptx', 'odt', 'ods', 'odp', 'pdf', 'rtf', 'html', 'epub'];

type Document = ReturnType<typeof readDocuments>[number];
type Read = (document: Document) => Promise<Outcome>;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peer: { type: 'string', default: ROOT },
    cpu: { type: 'boolean' },
    rounds: { type: 'string', default: '5' },
  },
});
const { extract, detectLanguage }: typeof Ours = require(join(ROOT, 'packages/extract/dist/index.js'));

/** On a busy machine only CPU time can be compared. */
function now(): number {
  if (!flags.cpu) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function loadPeer(): Read | undefined {
  try {
    const { parseOffice } = createRequire(resolve(flags.peer, 'index.js'))('officeparser');
    return async ({ bytes, format }) => {
      const tree = await parseOffice(bytes, { fileType: format, outputErrorToConsole: false });
      const { created, pages, ...facts } = tree.metadata ?? {};
      const date = created instanceof Date ? created.toJSON() : created;
      return { text: (await tree.to('text')).value, metadata: { ...facts, created: date, pages } };
    };
  } catch {
    console.log(
      'officeparser is missing. To compare, run `npm install --prefix FOLDER officeparser` and pass --peer FOLDER.\n',
    );
    return undefined;
  }
}

const outcomeOf = (read: Read, document: Document): Promise<Outcome> => read(document).catch((error) => ({ error }));

async function printAccuracy(documents: readonly Document[], ours: Read, peer: Read | undefined): Promise<Document[]> {
  const counts = new Map<string, { files: number; ours: number; peer: number }>();
  const readByBoth: Document[] = [];
  for (const document of documents) {
    const isShared = peer !== undefined && PEER_FORMATS.includes(document.format);
    const faults = faultsOf(document, await outcomeOf(ours, document));
    const theirs = isShared ? await outcomeOf(peer, document) : undefined;
    // It has no code for an encrypted file, so any error counts.
    const isPeerRight = theirs && (document.encrypted ? theirs.error : faultsOf(document, theirs).length === 0);
    if (theirs && !theirs.error && !document.encrypted) readByBoth.push(document);
    if (faults.length > 0) console.log(`${document.name}: ${faults.join('; ')}`);
    for (const group of [document.format, ...(isShared ? ['~shared formats'] : []), '~~all']) {
      const count = counts.get(group) ?? { files: 0, ours: 0, peer: 0 };
      counts.set(group, {
        files: count.files + 1,
        ours: count.ours + Number(faults.length === 0),
        peer: count.peer + Number(Boolean(isPeerRight)),
      });
    }
  }
  console.log();
  printTable([
    ['format', 'files', 'fully right', 'officeparser'],
    ...[...counts]
      .sort(([first], [second]) => (first < second ? -1 : 1))
      .map(([group, { files, ours, peer: theirs }]) => [
        group.replace(/^~+/, ''),
        String(files),
        `${ours} (${percent(ours, files, 0)})`,
        peer && (PEER_FORMATS.includes(group) || group === '~shared formats')
          ? `${theirs} (${percent(theirs, files, 0)})`
          : '',
      ]),
  ]);
  return readByBoth;
}

/** Each file's time is its best over the rounds, in which the readers take turns. */
async function printSpeed(documents: readonly Document[], readers: Record<string, Read>): Promise<void> {
  const best = Object.values(readers).map(() => documents.map(() => Number.POSITIVE_INFINITY));
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const [column, read] of Object.values(readers).entries()) {
      const times = best[column] as number[];
      for (const [index, document] of documents.entries()) {
        const start = now();
        await outcomeOf(read, document);
        times[index] = Math.min(times[index] as number, now() - start);
      }
    }
  }
  const rowOf = (format?: string): string[] => {
    const isCounted = (index: number): boolean => !format || documents[index]?.format === format;
    const totals = best.map((times) => times.reduce((sum, time, index) => sum + (isCounted(index) ? time : 0), 0));
    const peerTotal = totals.at(-1) as number;
    const cells = totals.map(
      (total) => `${total.toFixed(0)} ms${total === peerTotal ? '' : ` (${(peerTotal / total).toFixed(1)}x)`}`,
    );
    return [format ?? 'all', String(documents.filter((_, index) => isCounted(index)).length), ...cells];
  };
  printTable([['format', 'files', ...Object.keys(readers)], ...PEER_FORMATS.map(rowOf), rowOf()]);
}

async function printLanguage(folder: string): Promise<void> {
  const rows = readLabels<{ lang: string; text: string }>(folder, 'language');
  let right = 0;
  for (const { lang, text } of rows) if ((await detectLanguage(text))?.code === lang) right++;
  console.log(`Language: ${right} of ${rows.length} sentences (${percent(right, rows.length)})`);
}

async function main(): Promise<void> {
  const documents = readDocuments(positionals[0], USAGE);
  const ours: Read = ({ bytes, name }) => extract(bytes, { name });
  const bare: Read = ({ bytes, name }) => extract(bytes, { name, embedded: false, language: false });
  const peer = loadPeer();
  const readByBoth = await printAccuracy(documents, ours, peer);
  if (peer) await printSpeed(readByBoth, { default: ours, 'no embedded files or language': bare, officeparser: peer });
  await printLanguage(positionals[0] as string);
}

void main();
