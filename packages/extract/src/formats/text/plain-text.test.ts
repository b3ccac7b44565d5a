import { expect, test } from 'vitest';
import { markdownOf, textOf } from '../../extract.fixtures.js';

test('text that stops being ASCII late is still decoded rightly', async () => {
  const text = `${'plain words\n'.repeat(40_000)}Le comité se réunira à nouveau très bientôt, déjà en été.`;
  expect((await textOf(Buffer.from(text, 'latin1'))).slice(-30)).toBe(text.slice(-30));
});

test('in Markdown, prose is escaped and data is a code block', async () => {
  expect(await markdownOf('# no heading\r\n\r\nbut text')).toBe('\\# no heading\n\nbut text');
  expect(await markdownOf('{\n  "a": [1]\n}')).toBe('```\n{\n  "a": [1]\n}\n```');
});

test('a stray byte amid UTF-8, and the colour codes of a log, leave clean text', async () => {
  const log = Buffer.concat([
    Buffer.from('\x1b[32mGrüße aus Köln, schöne Straßen\x1b[0m und Zo'),
    Buffer.of(0xeb, 0x0a),
  ]);
  expect(await textOf(log)).toBe('Grüße aus Köln, schöne Straßen und Zoë');
});
