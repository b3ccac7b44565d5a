import { bytes, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

function stl(title: string, count: number, normal: number[]) {
  const facet = bytes(new Uint8Array(new Float32Array([...normal, 0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer), le16(0));
  return bytes(padded(80, title), le32(count), Buffer.alloc(count * facet.length, facet));
}

export const samples: Sample[] = [
  ['model/stl', stl('', 2, [0, 0, 0])],
  ['model/stl', stl('solid cube', 12, [0, 0, 1]), 'a title like that of the text form'],
  ['model/stl', stl('Exported part', 900, [0.6, 0.8, 0]).subarray(0, 1000), 'a prefix'],
];
