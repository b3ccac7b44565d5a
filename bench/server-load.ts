// Sends the service 10,000 mixed requests, 64 at a time, and checks every answer and the server's memory.
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { csv, DOCX, docx, html, jar, MIB, pdf, png, svg } from '../test/support/files.js';
import { forkServer, serve, type Usage, usageOf } from './server-process.js';
import { printTable } from './table.js';

const REQUESTS = 10_000;
const AT_ONCE = 64;
const ROUNDS = 5;
const MAX_BODY_BYTES = 2 * MIB;
const ANSWER_TIMEOUT_MS = 60_000;
/** How much more the server may hold after the last round than after the first. */
const MAX_GROWTH_BYTES = 4 * MIB;

interface Case {
  body: Uint8Array;
  /** A media type, an error code, or `aborted` for a request that is dropped halfway. */
  expected: string;
  name?: string;
}

function mixedCases(): Case[] {
  const small: Case[] = [
    { body: png(), expected: 'image/png', name: 'a.jpg' },
    { body: pdf(), expected: 'application/pdf' },
    { body: docx(), expected: DOCX },
    { body: jar(), expected: 'application/java-archive' },
    { body: svg(), expected: 'image/svg+xml' },
    { body: html(), expected: 'text/html' },
    { body: csv(2000), expected: 'text/csv' },
    { body: Buffer.from('id\n1\n2\n'), expected: 'text/csv', name: 'a.csv' },
    { body: Buffer.alloc(0), expected: 'application/octet-stream' },
    { body: png(20_000), expected: 'aborted' },
  ];
  const large: Case[] = [
    { body: docx(MIB / 2, MIB / 2), expected: DOCX },
    { body: png(MIB), expected: 'aborted' },
    { body: png(MAX_BODY_BYTES), expected: 'too-large' },
  ];
  return [...small, ...small, ...large];
}

async function send(url: string, agent: Agent, { body, expected, name }: Case, index: number): Promise<string> {
  const isJson = index % 2 === 0;
  const isChunked = index % 3 === 0;
  const client = request(`${url}/detect${isJson ? '' : '/stream'}`, {
    method: 'PUT',
    agent,
    signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    headers: {
      ...(isChunked ? { 'transfer-encoding': 'chunked' } : { 'content-length': body.length }),
      ...(name && { 'content-disposition': `attachment; filename="${name}"` }),
    },
  }).on('error', () => {});
  if (expected === 'aborted') {
    await new Promise((resolve) => client.write(body.subarray(0, body.length >> 1), resolve));
    client.destroy();
    return 'aborted';
  }
  const [response] = await once(client.end(body), 'response');
  const answer = await text(response);
  if (response.statusCode !== 200) return JSON.parse(answer).error.code;
  return isJson ? JSON.parse(answer).mime : answer;
}

async function load(): Promise<void> {
  const { server, url } = await forkServer();
  const cases = mixedCases();
  const usages: Usage[] = [];
  const rows = [['requests', 'aborted', 'wrong', 'seconds', 'held MiB', 'resident MiB', 'descriptors']];
  let [sent, aborted, wrong, elapsed] = [0, 0, 0, 0];

  for (let round = 1; round <= ROUNDS; round++) {
    const agent = new Agent({ keepAlive: true });
    const work = async (): Promise<void> => {
      while (sent < (REQUESTS * round) / ROUNDS) {
        const index = sent++;
        const sample = cases[index % cases.length] as Case;
        const answer = await send(url, agent, sample, index).catch(String);
        if (answer === 'aborted') aborted++;
        if (answer !== sample.expected && ++wrong <= 10) console.error(`Expected ${sample.expected}, got ${answer}`);
      }
    };
    const start = performance.now();
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    elapsed += performance.now() - start;
    agent.destroy();
    const usage = await usageOf(server);
    usages.push(usage);
    const measures = [elapsed / 1000, usage.held / MIB, usage.rss / MIB].map((value) => value.toFixed(1));
    rows.push([sent, aborted, wrong, ...measures, usage.descriptors].map(String));
  }
  server.disconnect();
  printTable(rows);

  const [first, last] = [usages[0], usages.at(-1)] as [Usage, Usage];
  const leaks = last.held - first.held > MAX_GROWTH_BYTES || last.descriptors > first.descriptors;
  if (leaks) console.error('The server holds more after the last round than after the first.');
  process.exitCode = wrong > 0 || leaks ? 1 : 0;
}

void (process.argv[2] === 'serve' ? serve({ maxBodyBytes: MAX_BODY_BYTES }) : load());
