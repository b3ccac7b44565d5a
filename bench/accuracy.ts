// Scores a labelled folder. See docs/accuracy.md for the rules.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { detectSync } from 'filesniff';
import { detectSync as detectLite } from 'filesniff/lite';
import { type Row, readLabels, readRows, requireFolder } from './corpus.js';
import { type Grade, grade } from './grade.js';
import { percent, printTable } from './table.js';
import { scoreDisguised, scoreEveryday, scoreWild } from './upload-sets.js';

type Identify = (bytes: Buffer, row: Row) => Promise<string | undefined> | string | undefined;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' }, 'no-peers': { type: 'boolean' }, only: { type: 'string' } },
});
const folder = requireFolder(positionals[0], 'npm run bench:accuracy -- DIR [--misses] [--no-peers] [--only SET,SET]');
const typed = [...readRows(folder, 'public'), ...readRows(folder, 'field')];
const misses: string[] = [];

async function peers(): Promise<[string, Identify][]> {
  const { FileTypeParser } = await import('file-type');
  const { detectXml } = await import('@file-type/xml');
  const { detectCfbf } = await import('@file-type/cfbf');
  const { WASMagic } = await import('wasmagic');
  const magic = await WASMagic.create();
  const fileType = async (bytes: Buffer): Promise<string | undefined> => {
    const parser = new FileTypeParser({ customDetectors: [detectXml, detectCfbf] });
    return (await parser.fromBuffer(bytes).catch(() => undefined))?.mime;
  };
  return [
    ['file-type with XML and CFBF', fileType],
    ['wasmagic', (bytes) => magic.detect(bytes)],
  ];
}

async function score(title: string, rows: Row[], tools: [string, Identify][]): Promise<void> {
  const tiers = [...new Set(rows.map(({ tier }) => tier as string))];
  const table = [
    [title, ...tiers.map((tier) => `${tier} (${rows.filter((row) => row.tier === tier).length})`), 'wrong'],
  ];
  for (const [tool, identify] of tools) {
    const grades = new Map<Row, Grade>();
    for (const row of rows) {
      const given = (await identify(readFileSync(row.path), row)) ?? 'application/octet-stream';
      const answer = given.replace(/;.*/, '').toLowerCase();
      const mark = grade(answer, row);
      grades.set(row, mark);
      if (tool === 'filesniff' && mark !== 'right') {
        misses.push(`${title}, ${row.tier}, ${mark}: ${row.file} is ${row.accept[0]}, got ${answer}`);
      }
    }
    const cell = (among: Row[], mark: Grade): string => {
      const count = among.filter((row) => grades.get(row) === mark).length;
      return `${count} (${percent(count, among.length)})`;
    };
    const right = tiers.map((tier) =>
      cell(
        rows.filter((row) => row.tier === tier),
        'right',
      ),
    );
    table.push([tool, ...right, cell(rows, 'wrong')]);
  }
  printTable(table);
}

function scoreWithNames(rows: Row[]): void {
  const results = rows.map((row) => ({ row, type: detectSync(readFileSync(row.path), { name: row.name }) }));
  const right = results.filter(({ row, type }) => grade(type.mime, row) === 'right');
  const flagged = right.filter(({ type }) => type.mismatches.length > 0);
  for (const { row, type } of flagged) {
    misses.push(`false mismatch: ${row.file} is ${type.mime}, its name claims ${type.mismatches[0]?.claimed}`);
  }
  console.log(
    `With names, public.json: ${right.length} of ${rows.length} right (${percent(right.length, rows.length)})`,
  );
  console.log(`False mismatches: ${flagged.length} (${percent(flagged.length, rows.length)})`);
}

function scoreCharsets(rows: Row[]): void {
  const right = rows.filter((row) => {
    const charset = detectSync(readFileSync(row.path)).charset ?? 'none';
    if (!row.accept.includes(charset)) misses.push(`charset: ${row.file} is ${row.accept[0]}, got ${charset}`);
    return row.accept.includes(charset);
  });
  console.log(`Charsets: ${right.length} of ${rows.length} right (${percent(right.length, rows.length)})`);
}

function scoreShortTexts(): void {
  const rows = readLabels<{ lang: string; kind: string; base64: string; accept: string[] }>(folder, 'charset-short');
  for (const kind of new Set(rows.map((row) => row.kind))) {
    const ofKind = rows.filter((row) => row.kind === kind);
    const right = ofKind.filter(({ lang, base64, accept }) => {
      const charset = detectSync(Buffer.from(base64, 'base64')).charset ?? 'none';
      if (!accept.includes(charset)) misses.push(`charset-short: a ${kind} in ${lang} is ${accept[0]}, got ${charset}`);
      return accept.includes(charset);
    }).length;
    console.log(`Charsets of one ${kind}: ${right} of ${ofKind.length} right (${percent(right, ofKind.length)})`);
  }
}

async function scorePublic(): Promise<void> {
  const byContent = typed.filter((row) => row.byContent);
  await score('by content', byContent, [
    ['filesniff', (bytes) => detectSync(bytes).mime],
    ['filesniff/lite', (bytes) => detectLite(bytes).mime],
    ...(flags['no-peers'] ? [] : await peers()),
  ]);
  await score('with name', typed, [['filesniff', (bytes, { name }) => detectSync(bytes, { name }).mime]]);
  scoreWithNames(readRows(folder, 'public'));
}

const SETS = new Map<string, () => Promise<void> | void>([
  ['public', scorePublic],
  ['charset', () => scoreCharsets(readRows(folder, 'charset'))],
  ['charset-short', scoreShortTexts],
  ['everyday', () => scoreEveryday(folder, misses)],
  ['wild', () => scoreWild(folder, misses)],
  ['refuse', () => scoreDisguised(folder, misses)],
]);

async function main(): Promise<void> {
  for (const set of flags.only?.split(',') ?? SETS.keys()) {
    const scoreSet = SETS.get(set);
    if (!scoreSet) throw new Error(`Unknown set "${set}"; expected ${[...SETS.keys()].join(', ')}`);
    await scoreSet();
  }
  if (flags.misses) console.log(`\n${misses.join('\n')}`);
}

void main();
