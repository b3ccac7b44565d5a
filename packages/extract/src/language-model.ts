// A module of its own, so that the model loads with the first text.
import { type LanguageIdentifier, loadModule } from 'cld3-asm';

/** The library's own 3 s are too few on a busy machine. */
const LOAD_TIMEOUT_MS = 120_000;

export async function loadIdentifier(maxBytes: number): Promise<LanguageIdentifier> {
  return (await loadModule({ timeout: LOAD_TIMEOUT_MS })).create(0, maxBytes);
}
