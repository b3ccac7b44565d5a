import { concatBytes } from '../bytes.js';
import { abortable } from '../chain/drive.js';
import { FilesniffError, invalidArgument, messageOf } from '../errors.js';
import type { DetectOptions, FileType, Strategy } from '../result.js';
import { NO_BYTES } from '../sources/byte-source.js';
import { StreamSource } from '../sources/stream-source.js';
import type { Input } from '../sources/to-source.js';
import { WINDOW_BYTES, WindowedSource } from '../sources/windowed-source.js';
import { tapWebStream } from '../streams/tap.js';
import { claimsOfResponse } from './claims-of-response.js';

export interface UrlOptions extends DetectOptions {
  /** For all requests together. 30 seconds unless given. */
  timeoutMs?: number;
  /** Your own `fetch`: for a proxy, credentials, or a check of where a URL leads. */
  fetch?(url: string, init: RequestInit): Promise<Response>;
  headers?: Record<string, string>;
}

type Body = ReadableStream<Uint8Array>;

/** What is needed of a registry. */
interface Detecting {
  readonly strategy: Strategy;
  readonly headBytes: number;
  detect(input: Input, options: DetectOptions): Promise<FileType>;
  detectName(name: string): FileType;
  detectStream(input: Body, options: DetectOptions): Promise<{ type: FileType; stream: Body }>;
}

const DEFAULT_TIMEOUT_MS = 30_000;
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
/** Some servers send less of a range than was asked for. */
const MAX_REQUESTS_PER_READ = 16;
const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

const bodyOf = (response: Response): Body => response.body ?? new Blob([]).stream();

/** `fetch` decodes such a body, while its range counts the encoded bytes. */
const isEncoded = ({ headers }: Response): boolean =>
  /\b(?:gzip|deflate|br|zstd)\b/i.test(headers.get('content-encoding') ?? '');

function withClaims(options: DetectOptions, response: Response, requested?: string): DetectOptions {
  const { name, declaredType } = claimsOfResponse(response, requested);
  return { ...options, name: options.name ?? name, declaredType: options.declaredType ?? declaredType };
}

export function detectResponse(
  registry: Detecting,
  response: Response,
  options: DetectOptions = {},
): Promise<{ type: FileType; stream: Body }> {
  return registry.detectStream(bodyOf(response), withClaims(options, response));
}

function contentRange(response: Response): { start: number; end: number; size: number | undefined } | undefined {
  const match = /^bytes (\d{1,15})-(\d+)\/(?:(\d{1,15})|\*)$/i.exec(response.headers.get('content-range') ?? '');
  if (!match) return undefined;
  return { start: Number(match[1]), end: Number(match[2]) + 1, size: match[3] ? Number(match[3]) : undefined };
}

class RemoteFile {
  /** The URL as errors show it: credentials and signed queries stay out of logs. */
  readonly label: string;

  constructor(
    private readonly url: URL,
    private readonly options: UrlOptions,
    private readonly signal: AbortSignal,
  ) {
    this.label = url.host ? `${url.protocol}//${url.host}${url.pathname}` : url.protocol;
  }

  request(offset: number, length: number): Promise<Response> {
    return this.#fetch({ range: `bytes=${offset}-${offset + length - 1}` });
  }

  requestWhole(): Promise<Response> {
    return this.#fetch({});
  }

  async #fetch(ownHeaders: Record<string, string>): Promise<Response> {
    const { fetch = globalThis.fetch } = this.options;
    const headers = { ...this.options.headers, ...ownHeaders };
    const response = await abortable(fetch(this.url.href, { headers, signal: this.signal }), this.signal);
    if (response.ok || response.status === RANGE_NOT_SATISFIABLE) return response;
    throw this.refusal(`the server answered with status ${response.status}`);
  }

  refusal(reason: string): FilesniffError {
    return new FilesniffError('ERR_HTTP', `Cannot read ${this.label}: ${reason}`, { path: this.label });
  }

  /** Node's `fetch` says only "fetch failed", and keeps the reason in `cause`. */
  failure(error: unknown): FilesniffError {
    const cause = (error as { cause?: { code?: string } } | undefined)?.cause;
    const detail = cause ? messageOf(cause) || cause.code : undefined;
    const reason = /redirect count/i.test(detail ?? '')
      ? 'too many redirects, as in a redirect loop'
      : messageOf(error) + (detail ? `: ${detail}` : '');
    return new FilesniffError('ERR_IO', `Cannot read ${this.label}: ${reason}`, { path: this.label, cause: error });
  }

  /** At most `length` bytes of the body, whatever the server sends. */
  async take(response: Response, length: number): Promise<Uint8Array> {
    const tap = tapWebStream(bodyOf(response));
    const body = new StreamSource(() => abortable(tap.next(), this.signal), length + 1);
    // One byte more shows the end, which keeps the connection open for the next range.
    await body.fill(length + 1);
    tap.cancel(undefined);
    return body.held.subarray(0, length);
  }

  async readRange(first: Response, offset: number, length: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    let taken = 0;
    while (taken < length) {
      if (parts.length === MAX_REQUESTS_PER_READ) throw this.refusal('the server sends too little of each range');
      const response = await this.request(offset + taken, length - taken);
      if (response.status === RANGE_NOT_SATISFIABLE) break;
      const range = contentRange(response);
      if (range?.start !== offset + taken) throw this.refusal('the server sent another range than was asked for');
      if (isEncoded(response)) throw this.refusal('the server encodes some ranges and not others');
      if (range.size !== contentRange(first)?.size || response.headers.get('etag') !== first.headers.get('etag')) {
        throw this.refusal('the file changed while it was being read');
      }
      parts.push(await this.take(response, length - taken));
      taken += parts.at(-1)?.length ?? 0;
    }
    return concatBytes(parts);
  }
}

async function detectRemote(
  registry: Detecting,
  file: RemoteFile,
  url: URL,
  options: DetectOptions,
): Promise<FileType> {
  const headBytes = Math.max(WINDOW_BYTES, registry.headBytes);
  const first = await file.request(0, headBytes);
  // No first byte: the file is empty, and the headers describe the error page.
  if (first.status === RANGE_NOT_SATISFIABLE) return registry.detect(NO_BYTES, options);
  const claims = withClaims(options, first, url.href);
  const range = first.status === PARTIAL_CONTENT ? contentRange(first) : undefined;
  if (range && range.start !== 0) throw file.refusal('the server sent another range than was asked for');
  if (first.status !== PARTIAL_CONTENT) return (await registry.detectStream(bodyOf(first), claims)).type;
  if (isEncoded(first)) {
    // Decoded bytes have no offsets to ask for, so the file is read as a stream.
    const isWhole = range !== undefined && range.end === range.size;
    if (!isWhole) tapWebStream(bodyOf(first)).cancel(undefined);
    return (await registry.detectStream(bodyOf(isWhole ? first : await file.requestWhole()), claims)).type;
  }

  const head = await file.take(first, headBytes);
  // A browser hides Content-Range unless the server exposes it; then the head is all there is to go on.
  const source = range
    ? new WindowedSource(head, range.size, (offset, length) => file.readRange(first, offset, length))
    : new WindowedSource(head, head.length < headBytes ? head.length : undefined, () => NO_BYTES);
  return registry.detect(source, claims);
}

function parseUrl(url: string | URL): URL {
  let parsed: URL;
  try {
    parsed = new URL(url, globalThis.location?.href);
  } catch {
    throw invalidArgument('Expected an absolute URL');
  }
  if (parsed.username || parsed.password) throw invalidArgument('Pass credentials in `headers`, not in the URL');
  return parsed;
}

export async function detectUrl(registry: Detecting, url: string | URL, options: UrlOptions = {}): Promise<FileType> {
  const { timeoutMs = DEFAULT_TIMEOUT_MS, signal } = options;
  if (!(timeoutMs > 0)) throw invalidArgument('The option "timeoutMs" must be a number above 0');
  signal?.throwIfAborted();
  const parsed = parseUrl(url);
  if ((options.strategy ?? registry.strategy) === 'name-only') return registry.detectName(options.name ?? parsed.href);

  const controller = new AbortController();
  const file = new RemoteFile(parsed, options, controller.signal);
  const timeOut = (): void => {
    const message = `Cannot read ${file.label}: no answer within ${timeoutMs} ms`;
    controller.abort(new FilesniffError('ERR_TIMEOUT', message, { path: file.label }));
  };
  const timer = setTimeout(timeOut, Math.min(timeoutMs, MAX_TIMEOUT_MS));
  const abort = (): void => controller.abort(signal?.reason);
  signal?.addEventListener('abort', abort);
  try {
    return await detectRemote(registry, file, parsed, { ...options, signal: controller.signal });
  } catch (error) {
    controller.signal.throwIfAborted();
    throw error instanceof FilesniffError ? error : file.failure(error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    // Ends any download that is still under way.
    controller.abort();
  }
}
