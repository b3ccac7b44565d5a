import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { ByteSource, DetectorRegistry } from '@filesniff/core';
import { nameOfRequest, optionsOfRequest } from './claims.js';
import { HttpError } from './http-error.js';
import { renderPage } from './page/page.js';

export interface Reply {
  status: number;
  headers: Readonly<Record<string, string>>;
  body: string;
}

export interface Call {
  registry: DetectorRegistry;
  headers: IncomingHttpHeaders;
  query: URLSearchParams;
  signal: AbortSignal;
  withBody<Result>(use: (body: ByteSource) => Promise<Result>): Promise<Result>;
}

interface Route {
  methods: readonly string[];
  answer(call: Call): Reply | Promise<Reply>;
}

export function jsonReply(value: unknown, status = 200, headers: Reply['headers'] = {}): Reply {
  return { status, headers: { ...headers, 'content-type': 'application/json' }, body: `${JSON.stringify(value)}\n` };
}

function showPage(): Reply {
  const { html, contentSecurityPolicy } = renderPage();
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': contentSecurityPolicy };
  return { status: 200, headers, body: html };
}

/** As Tika Server: the bare type with no line end, the name as a hint, and `Content-Type` ignored. */
async function detectAsTika({ registry, headers, signal, withBody }: Call): Promise<Reply> {
  const { mime } = await withBody((body) => registry.detect(body, { name: nameOfRequest(headers), signal }));
  return { status: 200, headers: { 'content-type': 'text/plain' }, body: mime };
}

const answerInJson =
  (method: 'detect' | 'explain') =>
  async ({ registry, headers, query, signal, withBody }: Call): Promise<Reply> => {
    const options = { ...optionsOfRequest(headers, query), signal };
    return jsonReply(await withBody<unknown>((body) => registry[method](body, options)));
  };

const ROUTES = new Map<string, Route>([
  ['/', { methods: ['GET', 'HEAD'], answer: showPage }],
  ['/health', { methods: ['GET', 'HEAD'], answer: () => jsonReply({ status: 'ok' }) }],
  ['/detect/stream', { methods: ['PUT'], answer: detectAsTika }],
  ['/detect', { methods: ['PUT', 'POST'], answer: answerInJson('detect') }],
  ['/explain', { methods: ['PUT', 'POST'], answer: answerInJson('explain') }],
]);

export function routeOf({ url = '', method = '' }: IncomingMessage): { route: Route; query: URLSearchParams } {
  const [path = ''] = url.split('?', 1);
  const route = ROUTES.get(path.replace(/(?<=.)\/$/, ''));
  if (!route) throw new HttpError(404, 'not-found', `The routes are ${[...ROUTES.keys()].join(', ')}.`);
  const allow = route.methods.join(', ');
  if (!route.methods.includes(method)) throw new HttpError(405, 'wrong-method', `Use ${allow}.`, { allow });
  return { route, query: new URLSearchParams(url.slice(path.length)) };
}
