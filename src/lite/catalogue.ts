import type { DetectionInput, TypeDefinition, Types } from '@filesniff/core';
import { TypeTable } from '@filesniff/core/internal';
import { CODE } from './disguise.js';
import { TYPE_ROWS } from './generated/types.js';

const fullName = (name: string): string => (name.includes('/') ? name : `application/${name}`);
const wordsOf = (field: string | undefined): string[] => (field ? field.split(' ') : []);

/** What text must look like to be believed a type that has no mark of its own. */
function testOf(mime: string): TypeDefinition['fits'] {
  if (/json$/.test(mime)) return ({ text = '' }) => /^\s*(?:[-"\d[{/]|true|false|null|$)/.test(text);
  if (mime === 'text/html') return ({ text = '' }) => /<[a-z!/%?#]|\{[{%#]|&#?\w+;|^\s*$/i.test(text);
  if (mime === 'application/xml') return ({ text = '' }) => /^\s*</.test(text) && !CODE.test(text);
  if (mime === 'message/rfc822') return ({ text = '' }) => /^(?:[!-9;-~]{1,78} ?:|>*From )/m.test(text);
  if (/^text\/(?:csv|tab)/.test(mime))
    return ({ found = '', types }: DetectionInput) =>
      ![found, ...types.ancestors(found)].some((type) => /html|json|xml|script/.test(type));
  // A policy admits these by a wildcard, so their name must not bring a page or a script along.
  return /^(?:image|audio)\//.test(mime) ? ({ text = '' }) => !CODE.test(text) : undefined;
}

/** See scripts/lite-types.mjs for the fields. */
function definitionOf(row: string): TypeDefinition {
  const [name = '', description, extensions, parent, flags = '', alsoNamed, aliases, alsoDeclared] = row.split('|');
  const mime = fullName(name);
  const isUnmarked = /[?-]/.test(flags);
  return {
    mime,
    description,
    extensions: wordsOf(extensions),
    parent: parent ? fullName(parent) : undefined,
    content: flags.includes('-') ? undefined : isUnmarked ? 'sometimes' : 'always',
    container: flags.includes('*'),
    sharesExtensions: flags.includes('~'),
    resembles: flags.includes('<') ? ['text/html', 'application/xml'] : [],
    alsoNamed: wordsOf(alsoNamed),
    aliases: wordsOf(aliases).map(fullName),
    alsoDeclared: wordsOf(alsoDeclared).map(fullName),
    fits: isUnmarked || mime === 'application/xml' ? testOf(mime) : undefined,
  };
}

class Catalogue extends TypeTable implements Types {
  isA(mime: string, ancestor: string): boolean {
    return mime === ancestor || this.ancestors(mime).includes(ancestor);
  }
}

export function createCatalogue(): Types {
  const catalogue = new Catalogue();
  catalogue.add(TYPE_ROWS.split('\n').map(definitionOf));
  return catalogue;
}
