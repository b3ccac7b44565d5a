import { decompress, readTar } from 'filesniff/containers';
import { damaged, encrypted } from '../../errors.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { latin1 } from '../shared/bytes.js';
import { budgetOf, joined, translated } from '../shared/containers.js';
import { Zip } from '../shared/zip.js';
import { COMPRESSIONS } from './compressions.js';

/** What macOS adds beside each file: attributes, not content. */
const isAppleDouble = (path: string): boolean => /(^|\/)\._[^/]*$/.test(path);

export async function extractZip(input: ExtractorInput, sink: Sink): Promise<void> {
  if (!input.wantsText) return;
  const zip = await Zip.open(input, sink);
  const files = zip.entries.filter(({ name }) => !name.endsWith('/') && !isAppleDouble(name));
  if (files.length > 0 && files.every(({ isEncrypted }) => isEncrypted)) throw encrypted('The archive');
  for (const entry of files) {
    const read = async (): Promise<Uint8Array> => {
      // A member that admits to being too large is passed over unopened, which leaves room for the rest.
      if (entry.size > input.unpackableBytes) input.reachLimit('unpackedBytes');
      return joined(zip.chunks(entry), ({ message }) => sink.warn('damaged', `${entry.name}: ${message}`));
    };
    await sink.embed(read, { name: entry.name });
  }
}

async function embedMembers(
  tar: Uint8Array | AsyncIterable<Uint8Array>,
  input: ExtractorInput,
  sink: Sink,
): Promise<void> {
  for await (const { name, stream } of translated(readTar(tar, budgetOf(input)))) {
    const read = () => joined(translated(stream()), ({ message }) => sink.warn('damaged', `${name}: ${message}`));
    if (!isAppleDouble(name)) await sink.embed(read, { name });
  }
}

export async function extractTar(input: ExtractorInput, sink: Sink): Promise<void> {
  if (input.wantsEmbedded) await embedMembers(await input.bytes(), input, sink);
}

export async function extractCompressed(input: ExtractorInput, sink: Sink): Promise<void> {
  if (!input.wantsEmbedded) return;
  const bytes = await input.bytes();
  const [, compression] =
    COMPRESSIONS.find(([mime, , opening]) => mime === input.type.mime || opening?.test(latin1(bytes, 0, 8))) ?? [];
  if (!compression) throw damaged('The file is in no compression that we know');
  const chunks = decompress(bytes, compression, budgetOf(input));
  // A tar is read as it is unpacked, and its members count as this file's.
  if (input.type.inner?.mime === 'application/x-tar') return embedMembers(chunks, input, sink);
  const content = await joined(translated(chunks), ({ message }) => sink.warn('damaged', message));
  await sink.embed(content, {
    name: /([^\\/]+)\.(gz|bz2|xz|zst|lz4|lz|lzma|zz)$/i.exec(input.name?.slice(-1024) ?? '')?.[1],
  });
}
