// The little of Node that yauzl touches while it parses directory records. The ES module builds give it these in place
// of Node's modules. yauzl calls these constructors without `new`, so they are no classes.
// It imports nothing: bundlers cannot shake what a CommonJS module reaches.

type Listener = (...values: unknown[]) => void;

interface Emitter {
  listeners: Map<string, Listener>;
}

export function EventEmitter(this: Emitter): void {
  this.listeners = new Map();
}

// No event gets a second listener, and the one that yauzl listens to once is never sent.
function on(this: Emitter, event: string, listener: Listener): void {
  this.listeners.set(event, listener);
}

function emit(this: Emitter, event: string, ...values: unknown[]): void {
  this.listeners.get(event)?.(...values);
}

Object.assign(EventEmitter.prototype, { on, once: on, emit });

export function inherits(child: { prototype: object }, parent: { prototype: object }): void {
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

// yauzl derives its streams from these as it loads; none is ever made.
export { EventEmitter as PassThrough, EventEmitter as Readable, EventEmitter as Transform, EventEmitter as Writable };

export class Buffer extends Uint8Array {
  static allocUnsafe(length: number): Buffer {
    return new Buffer(length);
  }

  readUInt8(at: number): number {
    return this[at] ?? 0;
  }

  readUInt16LE(at: number): number {
    return this.readUInt8(at) + this.readUInt8(at + 1) * 2 ** 8;
  }

  readUInt32LE(at: number): number {
    return this.readUInt16LE(at) + this.readUInt16LE(at + 2) * 2 ** 16;
  }

  /** Only UTF-8 is asked for. */
  override toString(): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this);
  }
}
