// Sparse files whose telling parts lie behind a payload of any size.
import { closeSync, openSync, writeSync } from 'node:fs';

function numbers(method: 'BE' | 'LE', ...fields: [width: number, value: number][]): Buffer {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const whole = Buffer.alloc(8);
      whole.writeBigUInt64LE(BigInt(value));
      return method === 'LE' ? whole.subarray(0, width) : whole.subarray(0, width).reverse();
    }),
  );
}

const join = (...parts: (string | Buffer)[]): Buffer => Buffer.concat(parts.map((part) => Buffer.from(part)));
const box = (kind: string, body: Buffer): Buffer => join(numbers('BE', [4, body.length + 8]), kind, body);

function writeAround(path: string, before: Buffer, gap: number, after: Buffer): string {
  const descriptor = openSync(path, 'w');
  writeSync(descriptor, before);
  writeSync(descriptor, after, 0, after.length, before.length + gap);
  closeSync(descriptor);
  return path;
}

/** An MP4 with its tracks described last. */
export function writeVideo(path: string, payload: number): string {
  const start = join(
    box('ftyp', join('isom\0\0\0\0isom')),
    numbers('BE', [4, 1]),
    'mdat',
    numbers('BE', [8, payload + 16]),
  );
  const handler = box('hdlr', join(Buffer.alloc(8), 'vide', Buffer.alloc(13)));
  return writeAround(path, start, payload, box('moov', box('trak', box('mdia', handler))));
}

/** A zip64 JAR with its manifest last. */
export function writeJar(path: string, payload: number): string {
  const IN_ZIP64 = 0xffff_ffff;
  const header = (signature: string, name: string, extra: Buffer): Buffer =>
    join(
      signature,
      numbers('LE', [2, 45], [8, 0], [4, 0], [4, IN_ZIP64], [4, IN_ZIP64], [2, name.length], [2, extra.length]),
    );
  const local = (name: string, size: number): Buffer => {
    const extra = numbers('LE', [2, 1], [2, 16], [8, size], [8, size]);
    return join(header('PK\x03\x04', name, extra), name, extra);
  };
  const central = (name: string, size: number, offset: number): Buffer => {
    const extra = numbers('LE', [2, 1], [2, 24], [8, size], [8, size], [8, offset]);
    return join(header('PK\x01\x02\x2d\0', name, extra), Buffer.alloc(10), numbers('LE', [4, IN_ZIP64]), name, extra);
  };
  const [name, manifest] = ['META-INF/MANIFEST.MF', 'Manifest-Version: 1.0\r\n'];
  const first = local('payload.bin', payload);
  const second = join(local(name, manifest.length), manifest);
  const directory = join(central('payload.bin', payload, 0), central(name, manifest.length, first.length + payload));
  const directoryAt = first.length + payload + second.length;
  const end = join(
    'PK\x06\x06',
    numbers('LE', [8, 44], [2, 45], [2, 45], [8, 0], [8, 2], [8, 2], [8, directory.length], [8, directoryAt]),
    'PK\x06\x07',
    numbers('LE', [4, 0], [8, directoryAt + directory.length], [4, 1]),
    'PK\x05\x06',
    numbers('LE', [4, 0], [2, 0xffff], [2, 0xffff], [4, IN_ZIP64], [4, IN_ZIP64], [2, 0]),
  );
  return writeAround(path, first, payload, join(second, directory, end));
}
