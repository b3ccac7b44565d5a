// Generates docs/formats.md from the built standard chain.
import { readFileSync } from 'node:fs';
import { createRegistry } from 'filesniff';
import mimeDb from 'mime-db';
import { keepInStep } from './checked-in.mjs';

const WAYS = {
  zip: 'zip members',
  ole: 'compound file root',
  xml: 'XML root',
  charset: 'any text',
  text: 'text syntax',
};
const LONGEST_SHOWN_PATTERN = 40;

const code = (text) => `\`${text.replaceAll('|', '\\|').replaceAll('`', "'")}\``;

function describeSignature(signature) {
  const { bytes, offset = 0 } = typeof signature === 'string' ? { bytes: signature } : signature;
  const shown = bytes.length > LONGEST_SHOWN_PATTERN ? `${bytes.slice(0, LONGEST_SHOWN_PATTERN)}…` : bytes;
  return code(shown) + (offset === 0 ? '' : offset > 0 ? ` at ${offset}` : ` ${-offset} from the end`);
}

function wayOf(id, { signature = [], check }) {
  if (id !== 'magic') return WAYS[id] ?? id;
  const [first, ...others] = [signature].flat();
  if (first === undefined) return 'header structure';
  return `${describeSignature(first)}${others.length > 0 ? ` or ${others.length} more` : ''}${check ? ', header structure' : ''}`;
}

const usual = new Set(readFileSync(new URL('usual-type-names.txt', import.meta.url), 'utf8').split(/\r?\n/));
const isOurOwn = (mime) => !(mime in mimeDb || usual.has(mime));

const registry = createRegistry();
const ways = new Map();
for (const { id, types = [] } of registry.list()) {
  for (const type of types.filter(({ content }) => content)) {
    const mime = registry.types.canonical(type.mime);
    ways.set(mime, (ways.get(mime) ?? new Set()).add(wayOf(id, type)));
  }
}

const confirmable = registry.types.list({ byContent: true });
const topLevels = [...new Set(confirmable.map(({ mime }) => mime.split('/')[0]))];
const sections = topLevels.map((topLevel) => {
  const rows = registry.types.list({ topLevel, byContent: true }).map(({ mime, description, extensions, content }) => {
    const how = [...ways.get(mime), ...(content === 'sometimes' ? ['else by name'] : [])].join('; ');
    return `| ${code(mime)}${isOurOwn(mime) ? ' †' : ''} | ${description} | ${extensions.join(', ')} | ${how} |`;
  });
  return [
    `## ${topLevel}`,
    '',
    '| type | description | extensions | recognised by |',
    '| --- | --- | --- | --- |',
    ...rows,
    '',
  ];
});

const opening = [
  '# Formats',
  '',
  `The standard chain tells ${confirmable.length} types from content. Others it knows by name only; \`types.list()\` gives all.`,
  '"Else by name" marks a type whose files need not bear a mark, so that a fitting name can also give it.',
  '',
  `† marks the ${confirmable.filter(({ mime }) => isOurOwn(mime)).length} names that are our own: neither IANA nor mime-db, Debian's media-types, shared-mime-info,`,
  'libmagic or Tika is known to have them, so other programs will not recognise them.',
  '',
  'This page is generated: run `npm run generate`.',
  '',
];
keepInStep('docs/formats.md', [...opening, ...sections.flat()].join('\n'));
