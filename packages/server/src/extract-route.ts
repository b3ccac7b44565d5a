import type { Call } from './call.js';
import { passwordOf } from './claims.js';
import { HttpError } from './http-error.js';
import { longJsonReply, type Reply } from './reply.js';

function choiceOf<Choice extends string>(
  query: URLSearchParams,
  option: string,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((known) => known === query.get(option));
  if (choice !== undefined || !query.has(option)) return choice;
  throw new HttpError(400, 'bad-option', `The option "${option}" must be ${choices.join(' or ')}.`);
}

function flagOf(query: URLSearchParams, option: string): boolean | undefined {
  if (query.get(option) === '') return true;
  const choice = choiceOf(query, option, ['true', 'false']);
  return choice && choice === 'true';
}

/** The result of `@filesniff/extract`, as it is. */
export async function extract(call: Call): Promise<Reply> {
  const { query, headers, extractions } = call;
  const { result } = await extractions.run(call, {
    name: query.get('name') ?? undefined,
    format: choiceOf(query, 'format', ['text', 'markdown']),
    metadataOnly: flagOf(query, 'metadataOnly'),
    embedded: flagOf(query, 'embedded'),
    language: flagOf(query, 'language'),
    password: passwordOf(headers),
  });
  return longJsonReply(result);
}
