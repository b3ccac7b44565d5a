// The routes of Apache Tika Server 3, and those of version 4 that do not clash with them.
import { version } from '../../../../package.json';
import { preferredType } from '../accept.js';
import type { Answer, Route } from '../call.js';
import { JSON_TYPE, textReply } from '../reply.js';
import { content, contentAsTika4, type Handler, language, metadata, metadataField, recursive } from './answers.js';
import { listTypes } from './mime-types.js';
import { forForms, withTikaErrors } from './reading.js';

/** Clients take the number after "Apache Tika" to choose their requests. */
const VERSION = `Apache Tika 3.0.0 (compatible; filesniff ${version})`;
const GREETING = `This is Tika Server's interface, served by filesniff ${version}. Please PUT\n`;

/** By the last part of a path. */
const HANDLERS = Object.entries<Handler>({
  text: 'text',
  txt: 'text',
  body: 'text',
  xml: 'xml',
  html: 'html',
  markdown: 'markdown',
  md: 'markdown',
  ignore: 'ignore',
});
const BARE_TYPES = { text: 'text/plain', markdown: 'text/markdown', xml: 'text/xml', html: 'text/html' } as const;

const put = (answer: Answer): Route => ({ PUT: withTikaErrors(answer) });
const postForm = (answer: Answer): Route => ({ POST: withTikaErrors(forForms(answer)) });
const putOrPost = (answer: Answer): Route => ({ PUT: withTikaErrors(answer), POST: withTikaErrors(answer) });

/** The offers are in Tika's order, so a client that takes anything gets XHTML. */
const contentByAccept: Answer = (call) => {
  const type = preferredType(call.headers.accept, ['text/xml', 'text/html', JSON_TYPE, 'text/plain', 'text/markdown']);
  const [handler = 'xml'] = Object.entries(BARE_TYPES).find(([, bare]) => bare === type) ?? [];
  return content(call, handler as Handler, type);
};

/** JSON, as in Tika 3, unless the client asks for what Tika 4 gives here. */
const contentBy =
  (handler: Handler): Answer =>
  (call) => {
    const bare = handler === 'ignore' ? [] : [BARE_TYPES[handler]];
    return content(call, handler, preferredType(call.headers.accept, [JSON_TYPE, ...bare]));
  };

export const TIKA_ROUTES: readonly (readonly [string, Route])[] = [
  ['/tika', { GET: () => textReply(GREETING), ...put(contentByAccept) }],
  ['/tika/form', postForm(contentByAccept)],
  ['/tika/json', put((call) => contentAsTika4(call, 'markdown'))],
  ['/rmeta', put((call) => recursive(call, 'xml'))],
  ['/rmeta/form', postForm((call) => recursive(call, 'xml'))],
  ...HANDLERS.flatMap(([name, handler]): [string, Route][] => [
    [`/tika/${name}`, put(contentBy(handler))],
    [`/tika/form/${name}`, postForm(contentBy(handler))],
    [`/tika/json/${name}`, put((call) => contentAsTika4(call, handler))],
    [`/rmeta/${name}`, put((call) => recursive(call, handler))],
    [`/rmeta/form/${name}`, postForm((call) => recursive(call, handler))],
  ]),
  ['/meta', put(metadata)],
  ['/meta/form', postForm(metadata)],
  ['/meta/*', put(metadataField)],
  ['/language', putOrPost(language)],
  ['/language/stream', putOrPost(language)],
  ['/language/string', putOrPost(language)],
  ['/version', { GET: () => textReply(VERSION) }],
  ['/mime-types', { GET: listTypes }],
];
