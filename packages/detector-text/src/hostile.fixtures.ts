import type { HostileInput } from '#test/sample';

const LENGTH = 1024 * 1024;

/** A mebibyte of `filler` behind `opening`. */
export function hostileText(name: string, opening: string, filler: string, mime: string, limit?: string): HostileInput {
  const build = () => new TextEncoder().encode(opening + filler.repeat(LENGTH / filler.length));
  return { name, build, mime, limit };
}
