// What every adapter that stores files must do, tried with real multipart requests.
import { readdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { createPolicy } from 'filesniff/upload';
import { beforeEach, expect, it } from 'vitest';
import { csv, DOCX, docm, docx, html, MIB, mp4, png } from '#test/files';

export const policy = createPolicy({
  allow: ['image/*', '.docx', '.csv', 'video/mp4'],
  maxBytes: 12 * MIB,
  verifyText: true,
});

export function formOf(...files: [Uint8Array, string, string?][]) {
  const form = new FormData();
  form.append('title', 'Holiday');
  for (const [content, name, type] of files) form.append('files', new Blob([content], { type }), name);
  return form;
}

export async function post(url: string, ...files: [Uint8Array, string, string?][]) {
  const response = await fetch(url, { method: 'POST', body: formOf(...files) });
  return { status: response.status, body: await response.json() };
}

/** The route answers with a `{ mime, safeName, size }` for each stored file, or with a `{ message }`. */
export function testAdapter(url: () => string, folder?: string) {
  const stored = () => (folder ? readdirSync(folder) : []);
  beforeEach(() => {
    for (const name of stored()) rmSync(join(folder, name));
  });

  it('accepts honest files, whole', async () => {
    const { body } = await post(url(), [png(), 'cat', 'image/gif'], [csv(), 'a.csv', 'application/vnd.ms-excel']);
    expect(body).toEqual([
      { mime: 'image/png', safeName: 'cat.png', size: png().length },
      { mime: 'text/csv', safeName: 'a.csv', size: csv().length },
    ]);
  });

  it.each([
    ['a docx whose index is at the end', () => docx(6 * MIB), 'a.docx', DOCX],
    ['a docx whose parts are in the middle', () => docx(5 * MIB, 5 * MIB), 'a.docx', DOCX],
    ['an MP4 whose index is at the end', () => mp4(10 * MIB), 'a.mp4', 'video/mp4'],
    ['a file of just the largest size', () => png(12 * MIB - png().length), 'a.png', 'image/png'],
  ])('accepts %s', async (_, build, name, mime) => {
    const file = build();
    expect((await post(url(), [file, name])).body).toEqual([{ mime, safeName: name, size: file.length }]);
  });

  it.each([
    ['a disguised page', html, 'a.png', 415, /name does not fit/],
    ['a hidden extension', png, 'a.php.png', 415, /hides/],
    ['a large file with macros', () => docm(5 * MIB, 5 * MIB), 'a', 415, /can run code/],
    ['a table that goes wrong late', () => Buffer.concat([csv(400_000), png()]), 'a.csv', 415, /line 400002/],
    ['one byte too many', () => png(12 * MIB + 1 - png().length), 'a.png', 413, /larger than 12 MiB/],
  ])('refuses %s, and keeps no file of the request', async (_, build, name, status, message) => {
    const answer = await post(url(), [png(), 'before.png'], [build(), name, 'image/png'], [png(5 * MIB), 'after.png']);
    expect(answer).toMatchObject({ status, body: { message: expect.stringMatching(message) } });
    expect(stored()).toEqual([]);
  });

  it.runIf(folder)('keeps no file when the client goes away', async () => {
    const whole = new Response(formOf([png(), 'a.png'], [png(10 * MIB), 'b.png']));
    const client = request(url(), { method: 'POST', headers: { 'content-type': whole.headers.get('content-type') } });
    client.on('error', () => {}).write(Buffer.from(await whole.arrayBuffer()).subarray(0, 6 * MIB));
    await expect.poll(stored, { timeout: 30_000 }).toHaveLength(2);
    client.destroy();
    await expect.poll(stored, { timeout: 30_000 }).toEqual([]);
  });
}
