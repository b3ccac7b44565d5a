import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { png, svg } from '#test/files';
import { temporaryFolder } from '#test/folders';

const folder = temporaryFolder();
let server: ChildProcess;
let url: string;

beforeAll(async () => {
  const script = fileURLToPath(new URL('server.mjs', import.meta.url));
  server = spawn(process.execPath, [script, folder], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  url = /http:\S+/.exec(line)[0];
});
afterAll(() => server.kill());

async function upload(content: Buffer, name: string) {
  const body = new FormData();
  body.append('file', new Blob([content], { type: 'image/png' }), name);
  const response = await fetch(url, { method: 'POST', body });
  return { status: response.status, ...(await response.json()) };
}

it('stores an image under a safe name', async () => {
  const answer = await upload(png(), 'Grüße');
  expect(answer).toMatchObject({ status: 201, name: 'Grüße.png', type: 'image/png' });
  expect(readFileSync(join(folder, answer.id, answer.name))).toEqual(png());
});

it('refuses SVG, and keeps nothing of it', async () => {
  expect(await upload(svg(), 'logo.svg')).toMatchObject({ status: 415, error: { code: 'active-content' } });
  expect(readdirSync(join(folder, 'incoming'))).toEqual([]);
});
