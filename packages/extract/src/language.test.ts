import { expect, test } from 'vitest';
import { detectLanguage } from './language.js';

test.each([
  ['en', 'The committee will meet again next week to discuss the budget.'],
  ['nb', 'Jeg vet ikke hva hun mener, men vi må snakke med noen om dette i morgen.'],
  ['he', 'הוועדה תתכנס שוב בשבוע הבא כדי לדון בתקציב.'],
  ['ja', '委員会は来週また開かれます。'],
  ['ru', 'Microsoft Windows: комитет снова соберётся на следующей неделе, чтобы обсудить бюджет.'],
])('tells %s', async (code, text) => {
  expect(await detectLanguage(text)).toEqual({ code, confidence: expect.any(Number) });
});

test.each([
  '',
  ' \n',
  '12 345,67 8.9 2024-01-01',
  'ok',
  'hello world',
  'Sheet1 Name Total',
  'https://example.org/some/long/path a@example.org',
  'a1 a2 a3 '.repeat(99),
])('gives no answer for %j', async (text) => expect(await detectLanguage(text)).toBeUndefined());

test('a cover page does not decide a long text', async () => {
  const body = 'Le comité se réunira de nouveau la semaine prochaine pour discuter du budget de notre ville. '.repeat(
    200,
  );
  expect((await detectLanguage('This report is the property of the city. '.repeat(40) + body)).code).toBe('fr');
});
