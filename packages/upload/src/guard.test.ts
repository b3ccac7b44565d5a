import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createPolicy } from 'filesniff/upload';
import { expect, it } from 'vitest';
import { zeros } from '#test/bytes';
import { docx, elf, html, inChunks, jar, MIB, mp4, png } from '#test/files';

const policy = createPolicy({ allow: ['image/png', 'application/zip', 'video/mp4'], maxBytes: 20 * MIB });

function endless(start: Uint8Array) {
  return Readable.from(
    (function* () {
      yield start;
      for (;;) yield zeros(MIB);
    })(),
    { objectMode: false },
  );
}

it.each([
  ['a short file', png],
  ['a long zip', () => docx(9 * MIB)],
  ['a long video', () => mp4(9 * MIB)],
])('passes on every byte of %s', async (_, build) => {
  const content = build();
  const { stream, verdict } = await policy.guard(inChunks(content, 100_003));
  expect((await buffer(stream)).equals(content)).toBe(true);
  expect(await verdict).toEqual(await policy.check(content));
});

it('refuses by the start where that settles it, and releases the input', async () => {
  await expect(policy.guard(inChunks(html()))).rejects.toMatchObject({ code: 'active-content', status: 415 });
  const input = endless(png());
  await expect(policy.guard(input, { name: 'a.jpg' })).rejects.toMatchObject({ code: 'name-mismatch' });
  expect(input.destroyed).toBe(true);
  expect((await policy.check(endless(elf()))).ok).toBe(false);
});

it('fails the stream of a JAR that shows itself only at the end', async () => {
  const { stream, verdict } = await policy.guard(inChunks(jar(9 * MIB)));
  await expect(buffer(stream)).rejects.toMatchObject({ code: 'active-content' });
  await expect(verdict).rejects.toMatchObject({ code: 'active-content' });
});

it('refuses what only the middle of a long stream could tell', async () => {
  const verdict = await policy.check(inChunks(docx(5 * MIB, 5 * MIB)));
  expect(verdict).toMatchObject({ reason: { code: 'limit-reached' }, type: { limit: 'streamBytes' } });
});

it('stops an endless stream at maxBytes', async () => {
  expect((await policy.check(endless(png()))).reason.code).toBe('too-large');
});

it("passes on the input's error", async () => {
  async function* failing() {
    yield png(5 * MIB);
    throw new Error('cable cut');
  }
  await expect(policy.check(failing())).rejects.toThrow('cable cut');
});

it('gives no verdict on a stream that was left halfway', async () => {
  const input = endless(png());
  const { stream, verdict } = await policy.guard(input);
  for await (const _ of stream) break;
  await expect(verdict).rejects.toThrow(/not read to its end/);
  expect(input.destroyed).toBe(true);
});

it('does not wait for the other branch of a tee', async () => {
  const [branch, other] = new Blob([png(9 * MIB)]).stream().tee();
  expect((await policy.check(branch, { name: 'a.php.png' })).ok).toBe(false);
  expect((await buffer(other)).length).toBe(png(9 * MIB).length);
});
