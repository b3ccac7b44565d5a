import { test } from 'node:test';
import { assertConforms } from 'filesniff/testing';
import segy from './index.js';
import { segySample } from './sample.js';

test('keeps the detector contract', () =>
  assertConforms(segy, [
    { bytes: segySample(), mime: 'seismic/x-segy' },
    { bytes: segySample({ cards: 1 }), mime: 'seismic/x-segy' },
    { bytes: segySample({ format: 99 }) },
  ]));

test('wants every card when strict', () =>
  assertConforms(segy.with({ strict: true }), [
    { bytes: segySample(), mime: 'seismic/x-segy' },
    { bytes: segySample({ cards: 1 }) },
  ]));
