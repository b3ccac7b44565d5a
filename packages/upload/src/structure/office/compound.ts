// Macros and encryption in Office's compound files: [MS-DOC], [MS-XLS], [MS-PPT], [MS-OVBA] and [MS-OFFCRYPTO].
import { Budget, type CompoundArchive, openCompoundFile } from '@filesniff/containers';
import { type ByteSource, concatBytes, FilesniffError, latin1, u16le, u32le } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { damaged, macros, tooComplex } from '../fault.js';
import type { Input, Walk } from '../input.js';
import { Pump } from '../pump.js';

type Entry = CompoundArchive['root'];

const MACRO_STORAGES = ['Macros', '_VBA_PROJECT_CUR'];
const ENCRYPTED_STREAMS = ['EncryptedPackage', 'EncryptedSummary'];
const WORD_IS_ENCRYPTED = 0x0100;
const SLIDES_ARE_ENCRYPTED = 0xf3d1c4df;
const END_OF_GLOBALS = 0x000a;
const FILE_PASS = 0x002f;
const BOUND_SHEET = 0x0085;
/** An Excel 4.0 macro sheet, and a Visual Basic module. */
const MACRO_SHEET_KINDS = [1, 6];
/** A `VBAInfoAtom` from its type on, with `fHasMacros` set. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: a binary record
const HAS_MACROS_ATOM = /\0\x04\x0c\0\0\0[\s\S]{4}\x01\0\0\0/;
const ATOM_BYTES = 14;
const START_BYTES = 16;

/** A compound file that can also give just the first bytes of a stream, which may be all that was kept of an upload. */
interface Document extends CompoundArchive {
  startOf(path: string): Promise<Uint8Array>;
}

async function openDocument(source: ByteSource): Promise<Document> {
  let longestRead = Infinity;
  const read: ByteSource['read'] = (offset, length) => source.read(offset, Math.min(length, longestRead));
  const file = await openCompoundFile({ head: source.head, size: source.size, read }, new Budget({ bytes: Infinity }));
  async function startOf(path: string): Promise<Uint8Array> {
    const entry = file.find(path);
    longestRead = START_BYTES;
    const first = entry && (await file.stream(entry)[Symbol.asyncIterator]().next());
    longestRead = Infinity;
    return first?.value ?? new Uint8Array(0);
  }
  return { ...file, startOf };
}

function* walkWorkbook(input: Input, allowance: Allowance): Walk {
  let isEncrypted = false;
  while (yield* input.has(4)) {
    const [type, length] = [u16le(input.bytes, input.at), u16le(input.bytes, input.at + 2)];
    if (type === END_OF_GLOBALS || !(yield* input.has(4 + length))) return;
    if (type === FILE_PASS) {
      allowance.admitEncrypted();
      isEncrypted = true;
    }
    const kind = input.bytes[input.at + 9] as number;
    if (type === BOUND_SHEET && length >= 6 && !isEncrypted && MACRO_SHEET_KINDS.includes(kind)) throw macros();
    input.at += 4 + length;
  }
}

async function checkWorkbook(file: CompoundArchive, entry: Entry, allowance: Allowance): Promise<void> {
  const pump = new Pump((input) => walkWorkbook(input, allowance));
  for await (const piece of file.stream(entry)) {
    pump.push(piece);
    if (pump.isDone) break;
  }
  pump.end();
}

/** The record is searched for, not walked to: edits are appended to the stream, and may point anywhere in it. */
async function checkSlides(file: CompoundArchive, entry: Entry): Promise<void> {
  let before: Uint8Array = new Uint8Array(0);
  for await (const piece of file.stream(entry)) {
    const joined = concatBytes([before, piece]);
    if (HAS_MACROS_ATOM.test(latin1(joined))) throw macros();
    before = joined.subarray(-ATOM_BYTES);
  }
}

async function checkStreams(file: Document, allowance: Allowance): Promise<void> {
  const hasProject = file.entries.some(({ name }) => name.toUpperCase() === '_VBA_PROJECT');
  if (hasProject || MACRO_STORAGES.some((name) => file.find(name))) throw macros();
  if (!file.isComplete) throw damaged('its directory is broken');
  const isEncrypted =
    ENCRYPTED_STREAMS.some((name) => file.find(name)) ||
    (u16le(await file.startOf('WordDocument'), 10) & WORD_IS_ENCRYPTED) !== 0 ||
    u32le(await file.startOf('Current User'), 12) === SLIDES_ARE_ENCRYPTED;
  if (isEncrypted) allowance.admitEncrypted();
  for (const workbook of [file.find('Workbook'), file.find('Book')]) {
    if (workbook) await checkWorkbook(file, workbook, allowance);
  }
  const slides = file.find('PowerPoint Document');
  if (slides) await checkSlides(file, slides);
}

export async function checkCompoundFile(source: ByteSource, allowance: Allowance): Promise<void> {
  try {
    await checkStreams(await openDocument(source), allowance);
  } catch (error) {
    // An error with a path is the disk's, not the file's.
    if (!(error instanceof FilesniffError) || error.path !== undefined) throw error;
    throw error.code === 'ERR_LIMIT' ? tooComplex('streams') : damaged('its streams cannot be read');
  }
}
