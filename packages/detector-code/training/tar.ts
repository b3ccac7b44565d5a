import { execFileSync } from 'node:child_process';

const BLOCK = 512;
const MAX_ARCHIVE_BYTES = 2 ** 31 - 1;
const UNPACKERS: Readonly<Record<string, readonly [string, string]>> = {
  xz: ['xz', '-dc'],
  bz2: ['bzip2', '-dc'],
  deb: ['dpkg-deb', '--fsys-tarfile'],
};

const textOf = (bytes: Buffer): string => bytes.toString('utf8').split('\0', 1)[0] as string;

/** The regular files of a compressed tar or a Debian package, by their paths below its top folder. Nothing is written to disk. */
export function* filesOf(archive: string): Generator<[path: string, bytes: Buffer]> {
  const [unpacker, flag] = UNPACKERS[archive.split('.').at(-1) as string] ?? ['gzip', '-dc'];
  const tar = execFileSync(unpacker, [flag, archive], { maxBuffer: MAX_ARCHIVE_BYTES });
  let longName: string | undefined;
  for (let at = 0; at + BLOCK <= tar.length && tar[at] !== 0; ) {
    const field = (offset: number, length: number): string => textOf(tar.subarray(at + offset, at + offset + length));
    const size = Number.parseInt(field(124, 12), 8) || 0;
    const body = tar.subarray(at + BLOCK, at + BLOCK + size);
    const kind = field(156, 1);
    if (kind === 'L') longName = textOf(body);
    else if (kind === 'x') longName = /^\d+ path=(.*)$/m.exec(body.toString('utf8'))?.[1];
    else {
      const prefix = field(257, 6) === 'ustar' ? field(345, 155) : '';
      const path = longName ?? (prefix ? `${prefix}/${field(0, 100)}` : field(0, 100));
      if (kind === '0' || kind === '') yield [path.replace(/^(?:\.\/)?[^/]*\//, ''), body];
      longName = undefined;
    }
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
}
