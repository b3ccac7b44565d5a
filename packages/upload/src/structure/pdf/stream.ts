// ISO 32000-2, 7.3.8: the data of a stream object.
import type { Allowance } from '../allowance.js';
import { truncated } from '../fault.js';
import { INFLATE_LOOK_AHEAD, InflateCounter } from '../inflate-counter.js';
import type { Input, Walk } from '../input.js';
import type { Dictionary } from './dictionary.js';

const END = 'endstream';
/** Writers miscount a stream by its line ends, and readers forgive that. */
const LENGTH_SLACK = 8;
const ZLIB_HEADER_BYTES = 2;

/** Moves over streams, and counts what those under a Flate filter unpack to. */
export class StreamData {
  readonly #inflater = new InflateCounter();

  constructor(
    private readonly input: Input,
    private readonly allowance: Allowance,
  ) {}

  /** The keyword ends the data, since a length may be given only later in the file, or be wrong. */
  *walk(dictionary: Dictionary): Walk {
    const { input, allowance } = this;
    const inflater = this.#inflater;
    yield* input.need(END.length);
    for (const letter of ' \r\n') if (input.shows(letter)) input.at++;
    // An attached PDF has the keyword within its data.
    const earliestEnd = input.position + (dictionary.numberOf('Length') ?? 0) - LENGTH_SLACK;
    const filter = dictionary.get('Filter');
    const isDeflated = (filter === '/FlateDecode' || filter === '/Fl') && this.#takeZlibHeader();
    if (isDeflated) inflater.start();
    for (let found = -1; found < 0; ) {
      if (input.available < 2 * INFLATE_LOOK_AHEAD) yield* input.has(2 * INFLATE_LOOK_AHEAD);
      const from = Math.max(input.at, earliestEnd - input.base);
      found = from < input.end ? input.indexOf(END, from) : -1;
      if (found < 0 && input.isEnded) throw truncated();
      const stop = found < 0 ? input.end - END.length : found;
      // Data that does not inflate may be encrypted, and a reader shows what comes before a fault.
      const next = isDeflated && inflater.isRunning ? inflater.run(input.bytes, input.at, stop, found >= 0) : stop;
      input.at = found < 0 ? next : found + END.length;
      if (isDeflated) allowance.checkUnpacked(inflater.size, input.position);
    }
    if (isDeflated) allowance.addUnpacked(inflater.size, input.position);
  }

  #takeZlibHeader(): boolean {
    const { input } = this;
    if (((input.bytes[input.at] as number) & 0x0f) !== 8) return false;
    input.at += ZLIB_HEADER_BYTES;
    return true;
  }
}
