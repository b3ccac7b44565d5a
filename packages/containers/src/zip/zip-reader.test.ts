import { describe, expect, it } from 'vitest';
import { Budget } from '../content/budget.js';
import { file, zip } from './zip.fixtures.js';
import { openZip } from './zip-reader.js';

describe('openZip', () => {
  const members = [file('Word\\A.xml', 'one'), { name: 'word/a.xml', content: 'two', stored: true }, 'folder/'];

  it.each([{}, { zip64: true }, { descriptors: true }])('finds and reads the members of %o', async (options) => {
    const archive = await openZip(zip(members, options));
    const textOf = async (name) => Buffer.from(await archive.read(archive.find(name))).toString();
    expect(archive.entries.map(({ name }) => name)).toEqual(['Word/A.xml', 'word/a.xml', 'folder/']);
    expect([await textOf('word/a.xml'), await textOf('/WORD/A.XML')]).toEqual(['two', 'one']);
    expect(archive.find('missing')).toBeUndefined();
  });

  it('lets one member be read again and again', async () => {
    const archive = await openZip(zip([{ name: 'a', content: 'x'.repeat(5000), stored: true }]));
    for (let round = 0; round < 9; round++) expect(await archive.read(archive.entries[0])).toHaveLength(5000);
  });

  it.each(['bytes', 'heldBytes'])('stops at %s, whatever size is stated', async (limit) => {
    const bomb = zip([{ name: 'a', content: 'x'.repeat(50_000), size: 1 }]);
    const archive = await openZip(bomb, new Budget({ [limit]: 1000 }));
    await expect(archive.read(archive.entries[0])).rejects.toMatchObject({ code: 'ERR_LIMIT', limit });
  });

  it('refuses too many entries, and what is no zip', async () => {
    await expect(openZip(zip(members), new Budget({ members: 2 }))).rejects.toMatchObject({ limit: 'members' });
    await expect(openZip(Buffer.from('plain text'))).rejects.toMatchObject({ code: 'ERR_IO' });
    await expect(openZip('a.zip')).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
  });
});
