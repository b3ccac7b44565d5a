import { describe, expect, it } from 'vitest';
import { Budget } from '../content/budget.js';
import { compoundFile, numbered, rootOffset } from './compound-file.fixtures.js';
import { openCompoundFile } from './open-compound-file.js';

const counting = (length) => Uint8Array.from({ length }, (_, at) => at % 251);
const classId = '00020906-0000-0000-C000-000000000046';
const recordOf = (file, name) => file.indexOf(Buffer.from(name, 'utf16le'));

describe('openCompoundFile', () => {
  it.each([{ version: 3 }, { version: 4 }, { gap: 14_500 }])('reads every stream of %o', async (options) => {
    const sizes = [0, 1, 64, 65, 4095, 4096, 70_001];
    const VBA = Object.fromEntries(sizes.map((size) => [`s${size}`, counting(size)]));
    const file = await openCompoundFile(compoundFile({ Top: 'x', Macros: { VBA } }, { ...options, classId }));
    expect([file.root.classId, file.entries.length, file.isComplete]).toEqual([classId, 10, true]);
    expect(file.root.children.map(({ name }) => name).sort()).toEqual(['Macros', 'Top']);
    for (const size of sizes) {
      expect(Buffer.compare(await file.read(file.find(`macros/vba/S${size}`)), counting(size))).toBe(0);
    }
    expect(file.find('VBA/s1', file.find('Macros')).size).toBe(1);
    expect(file.find('Top/s1')).toBeUndefined();
  });

  it('ends at a loop in the directory', async () => {
    const bytes = compoundFile({ Only: 'x' });
    bytes.writeUInt32LE(1, rootOffset(bytes) + 128 + 68);
    expect(await openCompoundFile(bytes)).toMatchObject({ entries: [{ name: 'Only' }], isComplete: false });
  });

  it('refuses a stream whose chain loops', async () => {
    const bytes = compoundFile({ Large: counting(5000) });
    const first = bytes.readUInt32LE(recordOf(bytes, 'Large') + 116);
    bytes.writeUInt32LE(first, (bytes.readUInt32LE(76) + 1) * 512 + 4 * (first - 1));
    const file = await openCompoundFile(bytes);
    await expect(file.read(file.find('Large'))).rejects.toThrow('breaks off');
  });

  it('refuses many streams that share one chain', async () => {
    const bytes = compoundFile({ Large: counting(100_000), ...numbered(9) });
    const large = recordOf(bytes, 'Large');
    for (let index = 0; index < 9; index++)
      bytes.copy(bytes, recordOf(bytes, `s${index}`) + 116, large + 116, large + 128);
    const file = await openCompoundFile(bytes);
    await expect(Promise.all(file.entries.map(file.read))).rejects.toThrow('overlap');
  });

  it('keeps to its budget, and refuses what is no compound file', async () => {
    const bytes = compoundFile({ Large: counting(5000), ...numbered(3) });
    await expect(openCompoundFile(bytes, new Budget({ members: 3 }))).rejects.toMatchObject({ limit: 'members' });
    const file = await openCompoundFile(bytes, new Budget({ bytes: 4999 }));
    await expect(file.read(file.find('Large'))).rejects.toMatchObject({ limit: 'bytes' });
    await expect(openCompoundFile(counting(2000))).rejects.toMatchObject({ code: 'ERR_IO' });
    await expect(openCompoundFile(bytes.subarray(0, 600))).rejects.toMatchObject({ code: 'ERR_IO' });
  });
});
