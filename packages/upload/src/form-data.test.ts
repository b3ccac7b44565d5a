import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { html, MIB, png } from '#test/files';
import { formOf, policy, post } from '#test/uploads';
import { checkFormData } from './form-data.js';

const server = createServer(async (request, response) => {
  const form = await new Response(request, { headers: request.headers }).formData();
  const result = await checkFormData(form, policy);
  const answer = result.ok ? Response.json(result.files.map(({ verdict }) => verdict.safeName)) : result.response;
  response.writeHead(answer.status).end(await answer.text());
});
const url = () => `http://127.0.0.1:${server.address().port}`;
beforeAll(async () => void (await once(server.listen(0, '127.0.0.1'), 'listening')));
afterAll(() => void server.close().closeAllConnections());

it('accepts the files of a request', async () => {
  expect(await post(url(), [png(), 'a'], [png(), 'b.png'])).toEqual({ status: 200, body: ['a.png', 'b.png'] });
});

it('gives the response for a refusal', async () => {
  const disguised = await post(url(), [png(), 'a.png'], [html(), 'b.png', 'image/png']);
  expect(disguised).toMatchObject({ status: 415, body: { error: { code: 'name-mismatch' } } });
  expect((await post(url(), [png(12 * MIB), 'a.png'])).status).toBe(413);
});

it('names the refused field, and passes over a blank input', async () => {
  expect(await checkFormData(formOf([html(), 'a.html']), policy)).toMatchObject({ ok: false, fieldname: 'files' });
  expect(await checkFormData(formOf([Buffer.alloc(0), '']), policy)).toEqual({ ok: true, files: [] });
});
