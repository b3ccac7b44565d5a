import { createInflateRaw } from 'node:zlib';
import { FilesniffError, hasText, u16le } from '@filesniff/core';
import { readZipDirectory, type ZipDirectory, type ZipEntry } from '../zip/index.js';
import { type Budget, damaged } from './budget.js';
import { type Content, inflate, type Member, type Range, slice, toRange } from './content.js';

const LOCAL_HEADER_BYTES = 30;
const STORED = 0;
const DEFLATED = 8;

async function readDirectory(zip: Range, budget: Budget): Promise<ZipDirectory> {
  const reading = readZipDirectory(zip.size, budget.membersLeft + 1);
  let step = reading.next();
  while (!step.done) {
    budget.signal?.throwIfAborted();
    step = reading.next(await zip.read(step.value.offset, step.value.length));
  }
  if (step.value) return step.value;
  throw damaged('the zip has no central directory');
}

async function openEntry(zip: Range, entry: ZipEntry, budget: Budget): Promise<Content> {
  const { method, offset } = entry;
  if (entry.isEncrypted) throw new FilesniffError('ERR_UNSUPPORTED', 'The member is encrypted');
  if (method !== STORED && method !== DEFLATED) {
    throw new FilesniffError('ERR_UNSUPPORTED', `The member uses compression method ${method}; only 0 and 8 are read`);
  }
  const header = await slice(zip, offset, LOCAL_HEADER_BYTES).read(0, LOCAL_HEADER_BYTES);
  if (!hasText(header, 0, 'PK\x03\x04')) throw damaged('a member has no local header');
  const data = slice(zip, offset + LOCAL_HEADER_BYTES + u16le(header, 26) + u16le(header, 28), entry.compressedSize);
  return method === STORED || data.size === 0 ? data : inflate(data, createInflateRaw, budget);
}

export async function* zipMembers(content: Content, budget: Budget): AsyncGenerator<Member> {
  const zip = await toRange(content, budget);
  const { entries, cutShortBy } = await readDirectory(zip, budget);
  for (const entry of entries) {
    budget.spend('members', 1);
    const path = entry.name.replaceAll('\\', '/');
    if (!path.endsWith('/') || entry.size > 0)
      yield { path, size: entry.size, open: () => openEntry(zip, entry, budget) };
  }
  if (cutShortBy) throw damaged('its central directory breaks off');
}
