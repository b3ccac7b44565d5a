import { readFile } from 'node:fs/promises';
import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';
import { LimitReached } from '../../errors.js';
import { asBuffer, beforeNul } from '../shared/bytes.js';

const SCRATCH_BYTES = 4096;
/** WebAssembly memory never shrinks, so an instance that has grown past this is left to the collector. */
const MAX_KEPT_HEAP_BYTES = 128 * 1024 * 1024;

/** PDFium inflates streams out of our sight, so what bounds them is how far its memory may grow. */
interface Growth {
  maxBytes: number;
  wasRefused: boolean;
}

/** One instance of PDFium, with ways to move text and bytes across its memory. */
export class Pdfium {
  /** Room for small results. */
  readonly scratch: number;

  /** The same calls without the library's wrappers, which cost more than most calls do. They take only numbers. */
  readonly direct: WrappedPdfiumModule;

  constructor(
    readonly api: WrappedPdfiumModule,
    readonly growth: Growth,
  ) {
    this.direct = api.pdfium.wasmExports as unknown as WrappedPdfiumModule;
    api.PDFiumExt_Init();
    this.scratch = this.allocate(SCRATCH_BYTES);
  }

  /** The view is replaced whenever the memory grows. */
  get heap(): Uint8Array {
    return (this.api.pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8;
  }

  allocate(size: number): number {
    const pointer = this.api.pdfium.wasmExports.malloc(size || 1) >>> 0;
    if (pointer === 0) throw new Error('PDFium has no memory left');
    return pointer;
  }

  free(pointer: number): void {
    this.api.pdfium.wasmExports.free(pointer);
  }

  /** The number that a call has left at this offset of `scratch`. */
  result(offset: number, type: 'i32' | 'float' | 'double'): number {
    return this.api.pdfium.getValue(this.scratch + offset, type);
  }

  /** A copy of the `size` bytes that `fill` writes. */
  bytes(size: number, fill: (buffer: number) => unknown): Buffer {
    const pointer = this.allocate(size);
    try {
      fill(pointer);
      return Buffer.from(this.heap.subarray(pointer, pointer + size));
    } finally {
      this.free(pointer);
    }
  }

  /** For the calls that take a buffer and its size, and return the size that they need. */
  text(get: (buffer: number, size: number) => number, encoding: BufferEncoding = 'utf16le'): string {
    const size = get(this.scratch, SCRATCH_BYTES);
    if (size <= 0) return '';
    const bytes =
      size <= SCRATCH_BYTES
        ? asBuffer(this.heap.subarray(this.scratch, this.scratch + size))
        : this.bytes(size, (buffer) => get(buffer, size));
    return beforeNul(bytes.toString(encoding));
  }
}

let compiled: Promise<WebAssembly.Module> | undefined;
let spare: Pdfium | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

async function start(): Promise<Pdfium> {
  // Handing over the module keeps the library from looking for it anywhere else.
  compiled ??= readFile(require.resolve('@embedpdf/pdfium/pdfium.wasm')).then((wasm) => WebAssembly.compile(wasm));
  const module = await compiled;
  const growth = { maxBytes: Number.POSITIVE_INFINITY, wasRefused: false };
  const overrides = {
    print: () => {},
    printErr: () => {},
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      const environment = imports.env as { emscripten_resize_heap(bytes: number): boolean };
      const resize = environment.emscripten_resize_heap;
      environment.emscripten_resize_heap = (bytes) => {
        growth.wasRefused ||= bytes >>> 0 > growth.maxBytes;
        return !growth.wasRefused && resize(bytes);
      };
      const instance = new WebAssembly.Instance(module, imports);
      // The library expects to be called back later, not from within this call.
      queueMicrotask(() => receive(instance));
      return {};
    },
  };
  return new Pdfium(await init(overrides as never), growth);
}

/** Lends the one instance, to one caller at a time. After a trap its memory cannot be trusted, so it is dropped. */
export function withPdfium(maxBytes: number, use: (pdfium: Pdfium) => Promise<void>): Promise<void> {
  const turn = lastTurn.then(async () => {
    const pdfium = spare ?? (await start());
    spare = pdfium;
    pdfium.growth.maxBytes = maxBytes;
    try {
      await use(pdfium);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) spare = undefined;
      if (!pdfium.growth.wasRefused) throw error;
    } finally {
      if (pdfium.growth.wasRefused || pdfium.heap.length > MAX_KEPT_HEAP_BYTES) spare = undefined;
    }
    if (pdfium.growth.wasRefused) throw new LimitReached('unpackedBytes');
  });
  lastTurn = turn.catch(() => {});
  return turn;
}
