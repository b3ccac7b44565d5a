import type { FileTypeDetector } from '../detector.js';
import type { FileType, Strategy } from '../result.js';
import { type ByteSource, isPromise, MemorySource, NO_BYTES, viewOf } from '../sources/byte-source.js';
import { answerFromContent, answerFromName } from './answer.js';
import { Detection } from './detection.js';
import type { Steps } from './drive.js';
import { isPending, settle } from './replies.js';
import { Roster } from './roster.js';
import type { ChainSettings, Query } from './settings.js';
import { Turns } from './turns.js';

const NO_SOURCE = new MemorySource(NO_BYTES, undefined);

/** A fixed order of detectors, and the steps by which their findings become one answer. */
export class Chain {
  readonly headBytes: number;
  readonly #roster: Roster;

  constructor(
    detectors: readonly FileTypeDetector[],
    private readonly settings: ChainSettings,
  ) {
    this.#roster = new Roster(detectors, settings.types);
    this.headBytes = Math.max(settings.limits.headBytes, ...detectors.map(({ headBytes }) => headBytes ?? 0));
  }

  *run(given: ByteSource | undefined, query: Query, depth = 0): Steps<FileType> {
    const { types, limits, onDetectorError } = this.settings;
    const source = (query.strategy !== 'name-only' && given) || NO_SOURCE;
    const leading = this.#readHead(source);
    const head = isPromise(leading) ? ((yield { promise: leading }) as Uint8Array) : leading;
    const detection = new Detection(source, viewOf(head, 0, this.headBytes), limits, types);

    const turns = new Turns(this.#roster, detection, query, onDetectorError, source === NO_SOURCE);
    while (turns.next()) {
      const reply = turns.ask();
      turns.record(isPending(reply) ? yield* settle(reply, turns.detector.id, detection, turns) : reply);
    }

    const type = this.#answer(detection, turns, query);
    const innerName = turns.claim?.candidates.includes(type.mime) ? turns.claim.finding.innerName : undefined;
    if (detection.inner || (innerName && query.strategy !== 'content-only'))
      yield* this.#addInner(type, detection.inner, innerName, query.strategy, depth);
    return type;
  }

  #readHead(source: ByteSource): Uint8Array | Promise<Uint8Array> {
    const hasHead = source.head.length >= Math.min(this.headBytes, source.size ?? this.headBytes);
    return hasHead ? source.head : source.read(0, this.headBytes);
  }

  #answer(detection: Detection, { claim, isEndedByName }: Turns, query: Query): FileType {
    const { types, unchecked } = this.settings;
    detection.name = query.name;
    detection.declaredType = query.declaredType;
    if (!isEndedByName) return answerFromContent(detection, claim, query.strategy, unchecked);
    const type = answerFromName(claim, types);
    if (detection.charset && types.isA(type.mime, 'text/plain')) type.charset = detection.charset;
    return type;
  }

  /** What a compressed file holds, by the bytes that were unpacked or else by its name. */
  *#addInner(
    type: FileType,
    source: ByteSource | undefined,
    name: string | undefined,
    strategy: Strategy,
    depth: number,
  ): Steps<void> {
    if (depth >= this.settings.limits.innerDepth) {
      type.limit ??= 'innerDepth';
      return;
    }
    const inner = yield* this.run(source, { name, declaredType: undefined, strategy }, depth + 1);
    if (source || inner.basis !== 'none') type.inner = inner;
  }
}
