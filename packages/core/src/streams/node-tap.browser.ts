// Whatever looks like a Node stream in a browser is at least an async iterable.
export { tapIterable as tapNodeStream } from './tap.js';
