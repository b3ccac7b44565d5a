import type { HostileInput, Sample } from '#test/sample';
import { hostileText } from '../hostile.fixtures.js';

export const samples: Sample[] = [
  ['application/json', '{"name": "a", "sizes": [1, -2.5e3, true, null], "path": "C:\\\\"}'],
  ['application/json', '[]', 'empty'],
  ['application/json', '// Options\n{\n  "strict": true, /* always */\n}\n', 'comments and a trailing comma'],
  ['application/json', '{"page": "<html><script>go()</script></html>"}', 'markup in a string'],
  [
    'application/json',
    JSON.stringify(Array.from({ length: 900 }, (_, id) => ({ id, ok: false }))),
    'longer than the head',
  ],
  ['application/x-ndjson', '{"id": 1}\n{"id": 2}\n'],
  [
    'application/x-ndjson',
    `{"text": "${'word '.repeat(3000)}"}\n{"text": ""}\n`,
    'a first record longer than the head',
  ],
  ['application/json5', "{ name: 'a', mask: 0xff, }"],
  ['application/json-seq', '\x1e{"id": 1}\n\x1e{"id": 2}\n'],
];

export const hostile: HostileInput[] = [
  hostileText('JSON nested without end', '', '[', 'application/json', 'nesting'),
  hostileText('a JSON string without end', '{"a": "', '\\\\', 'application/json', 'textBytes'),
];
