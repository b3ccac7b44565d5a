import type { IncomingMessage } from 'node:http';
import { preferredType } from './accept.js';
import type { Answer, Call, Route } from './call.js';
import { nameOfRequest, optionsOfRequest } from './claims.js';
import { extract } from './extract-route.js';
import { HttpError } from './http-error.js';
import { renderPage } from './page/page.js';
import { JSON_TYPE, jsonReply, type Reply, wordReply } from './reply.js';
import { TIKA_ROUTES } from './tika/routes.js';

async function showPage({ extractions }: Call): Promise<Reply> {
  // If the package is there but broken, the page still detects, and says of each file that it was not read.
  const canExtract = await extractions.load().then(Boolean, () => true);
  const { html, contentSecurityPolicy } = renderPage(canExtract);
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': contentSecurityPolicy };
  return { status: 200, headers, body: html };
}

/** As Tika Server: the bare type, the name as a hint, and `Content-Type` ignored. */
async function detectAsTika({ registry, headers, signal, withBody }: Call): Promise<Reply> {
  const { mime } = await withBody(({ source }) => registry.detect(source, { name: nameOfRequest(headers), signal }));
  return wordReply(mime);
}

/** Tika 4 gives the bare type here, so a client that prefers text gets that. */
async function detect({ registry, headers, query, signal, withBody }: Call): Promise<Reply> {
  const options = { ...optionsOfRequest(headers, query), signal };
  const type = await withBody(({ source }) => registry.detect(source, options));
  return preferredType(headers.accept, [JSON_TYPE, 'text/plain']) === JSON_TYPE
    ? jsonReply(type)
    : wordReply(type.mime);
}

async function explain({ registry, headers, query, signal, withBody }: Call): Promise<Reply> {
  const options = { ...optionsOfRequest(headers, query), signal };
  return jsonReply(await withBody(({ source }) => registry.explain(source, options)));
}

const ROUTES = new Map<string, Route>([
  ['/', { GET: showPage }],
  ['/health', { GET: () => jsonReply({ status: 'ok' }) }],
  ['/detect/stream', { PUT: detectAsTika }],
  ['/detect', { PUT: detect, POST: detect }],
  ['/explain', { PUT: explain, POST: explain }],
  ['/extract', { PUT: extract, POST: extract }],
  ...TIKA_ROUTES,
]);

export function routeOf({ url = '', method = '' }: IncomingMessage): Pick<Call, 'query' | 'parameter'> & {
  answer: Answer;
} {
  const [sentPath = ''] = url.split('?', 1);
  // A client that is given the address with a slash at its end may add another.
  const path = sentPath.replace(/^\/\//, '/').replace(/(?<=.)\/$/, '');
  const lastPart = path.lastIndexOf('/') + 1;
  const route = ROUTES.get(path) ?? ROUTES.get(`${path.slice(0, lastPart)}*`);
  if (!route) {
    const roots = new Set([...ROUTES.keys()].map((known) => known.split('/', 2).join('/')));
    throw new HttpError(404, 'not-found', `The routes are ${[...roots].join(', ')}, and some below them.`);
  }
  const answer = route[(method === 'HEAD' ? 'GET' : method) as keyof Route];
  if (!answer) {
    const allow = Object.keys(route).join(', ').replace('GET', 'GET, HEAD');
    throw new HttpError(405, 'wrong-method', `Use ${allow}.`, { headers: { allow } });
  }
  return { answer, query: new URLSearchParams(url.slice(sentPath.length)), parameter: path.slice(lastPart) };
}
