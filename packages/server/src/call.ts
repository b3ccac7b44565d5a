import type { IncomingHttpHeaders } from 'node:http';
import type { DetectorRegistry } from '@filesniff/core';
import type { BodyOptions } from './body/body.js';
import type { Body } from './body/spool.js';
import type { Extractions } from './extractions.js';
import type { Reply } from './reply.js';

/** One request, as a route sees it. */
export interface Call {
  registry: DetectorRegistry;
  extractions: Extractions;
  headers: IncomingHttpHeaders;
  query: URLSearchParams;
  /** The last part of the path, for a route that ends in `/*`. */
  parameter: string;
  /** Aborted when the time is up, the client goes away, or it has taken the whole answer. */
  signal: AbortSignal;
  /** Starts the request's time afresh, with this much more. */
  extendTime(ms: number): void;
  withBody<Result>(use: (body: Body) => Promise<Result>, options?: BodyOptions): Promise<Result>;
}

export type Answer = (call: Call) => Reply | Promise<Reply>;

/** A path's answer to each of its methods. That to `GET` serves `HEAD` too. */
export type Route = Partial<Record<'GET' | 'PUT' | 'POST', Answer>>;
