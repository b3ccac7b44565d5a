import type { TypeDefinition } from '@filesniff/core';

/** Extensions and aliases are separated by spaces. */
export type Row = readonly [mime: string, description: string, extensions: string, aliases?: string];

/** Turns rows into definitions that share `traits`. */
export function define(traits: Partial<TypeDefinition>, rows: readonly Row[]): TypeDefinition[] {
  return rows.map(([mime, description, extensions, aliases]) => ({
    mime,
    description,
    extensions: extensions ? extensions.split(' ') : undefined,
    aliases: aliases?.split(' '),
    sharesExtensions: true,
    ...traits,
  }));
}
