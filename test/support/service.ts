import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { type ServerOptions, startServer } from 'filesniff/server';
import { afterAll, onTestFinished } from 'vitest';
import { bytes } from './bytes.js';

/** A server for one test. */
export async function start(options: ServerOptions) {
  const server = await startServer({ port: 0, ...options });
  onTestFinished(() => server.close());
  return server;
}

/** A server for the tests of a file, and a way to send it a request that has the given headers and no others. */
export async function startShared(options: ServerOptions = {}) {
  const server = await startServer({ port: 0, extraction: { workers: 1 }, ...options });
  afterAll(() => server.close());
  return (line: string, body?: Uint8Array | string, headers = {}) => send(server, line, body, headers);
}

/** `line` is a method and a path. */
export async function send({ url }: { url: string }, line: string, body?: Uint8Array | string, headers = {}) {
  const [method, path] = line.split(' ');
  const sent = typeof body === 'string' ? Buffer.from(body) : body;
  const [response] = await once(request(url + path, { method, headers }).end(sent), 'response');
  const answer = await text(response);
  return {
    status: response.statusCode,
    reason: response.statusMessage,
    headers: response.headers,
    text: answer,
    json: () => JSON.parse(answer),
  };
}

export const connectTo = ({ url }: { url: string }) => connect(Number(new URL(url).port), '127.0.0.1');

export const BOUNDARY = '06e2afc790d9a879239d0378f91cc376';
export const FORM_TYPE = { 'Content-Type': `multipart/form-data; boundary=${BOUNDARY}` };

/** Byte for byte as httpx writes it. */
export const form = (file: Uint8Array, name: string, type = '') =>
  bytes(
    `--${BOUNDARY}\r\nContent-Disposition: form-data; name="upload-file"; filename="`,
    Buffer.from(name.replaceAll('"', '%22')),
    `"\r\nContent-Type: ${type}\r\n\r\n`,
    file,
    `\r\n--${BOUNDARY}--\r\n`,
  );
