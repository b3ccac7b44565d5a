import type { Query } from './chain/settings.js';
import { invalidArgument } from './errors.js';
import { type DetectOptions, STRATEGIES, type Strategy } from './result.js';
import { type Input, isBlob } from './sources/to-source.js';

export function checkedStrategy(strategy: Strategy): Strategy {
  if (STRATEGIES.includes(strategy)) return strategy;
  throw invalidArgument(`Unknown strategy "${strategy}"; expected one of ${STRATEGIES.join(', ')}`);
}

function checkedText(value: string | undefined, option: string): string | undefined {
  if (value === undefined || value === null || typeof value === 'string') return value ?? undefined;
  throw invalidArgument(`The option "${option}" must be a string`);
}

export const nameOf = (input: Input): string | undefined => (isBlob(input) ? (input as File).name : undefined);

/** One call's options, checked. `strategy` and `ownName` serve where the call gives none. */
export function queryOf(options: DetectOptions | undefined, strategy: Strategy, ownName?: string): Query {
  options?.signal?.throwIfAborted();
  return {
    name: checkedText(options?.name, 'name') ?? ownName,
    declaredType: checkedText(options?.declaredType, 'declaredType'),
    strategy: options?.strategy === undefined ? strategy : checkedStrategy(options.strategy),
  };
}
