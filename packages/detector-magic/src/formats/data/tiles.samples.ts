import { bytes, hex, layout, padded } from '#test/bytes';

import type { Sample } from '#test/sample';

const doubles = (...values: number[]) => new Uint8Array(Float64Array.from(values).buffer);

export const samples: Sample[] = [
  ['application/vnd.mapbox-vector-tile', bytes(hex('1A 10 78 02 0A 05'), 'roads', hex('12 02 18 01 28 80 20'))],
  [
    'application/vnd.quantized-mesh',
    layout(128, { 0: doubles(4e6, 1e6, 4.8e6), 24: new Uint8Array(Float32Array.of(10, 90).buffer), 56: doubles(5000) }),
  ],
  ['application/x-3d-tiles-subtree', padded(24, 'subt', 1)],
  ['application/x-esri-spatial-index', padded(100, hex('0000270A FFFFFE70'))],
];
