import { expect, it } from 'vitest';
import { createRegistry } from '../standard-chain.js';
import { createPolicy } from './index.js';

const text = Buffer.from('Hello there.\n');

it('uses the standard chain', async () => {
  expect(await createPolicy({ allow: ['.txt'] }).check(text)).toMatchObject({ ok: true, type: { mime: 'text/plain' } });
});

it("uses the caller's registry", async () => {
  const mime = 'application/x-mine';
  const registry = createRegistry().register({ id: 'mine', types: [{ mime }], detect: () => ({ mime }) });
  expect(await createPolicy({ registry, allow: [mime] }).check(text)).toMatchObject({ ok: true, type: { mime } });
});
