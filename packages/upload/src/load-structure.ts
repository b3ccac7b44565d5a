type Structure = typeof import('./structure/index.js');

let loaded: Structure | undefined;

/** Only policies with `verifyStructure` pay for its code. */
export async function loadStructure(): Promise<Structure> {
  loaded ??= await import('./structure/index.js');
  return loaded;
}
