import { type DetectionInput, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isBetween } from '../archives/fields.js';
import { varintAt } from './varint.js';

const LAYER = 0x1a;
const LAYER_NAME = 0x0a;
const LAYER_FEATURE = 0x12;
/** A layer's name, features, keys and values; then its extent and version. */
const LAYER_PARTS = [LAYER_NAME, LAYER_FEATURE, 0x1a, 0x22];
const LAYER_NUMBERS = [0x28, 0x78];
const LEAST_LAYER_FIELDS = 3;

/** The first layer has a name, and its fields end where it does, as far as the head goes. */
function isVectorTile({ head }: DetectionInput): boolean {
  const [length, start] = varintAt(head, 1);
  const end = start + length;
  let hasName = false;
  let fields = 0;
  let at = start;
  for (; at < Math.min(end, head.length); fields++) {
    const key = u8(head, at);
    const [value, next] = varintAt(head, at + 1);
    if (!LAYER_PARTS.includes(key) && !LAYER_NUMBERS.includes(key)) return false;
    at = LAYER_PARTS.includes(key) ? next + value : next;
    hasName ||= key === LAYER_NAME && value > 0 && everyByte(head, next, at, (byte) => byte >= 0x20);
  }
  return hasName && fields >= LEAST_LAYER_FIELDS && (at < head.length ? at === end && head[at] === LAYER : at <= end);
}

const MESH_HEADER_BYTES = 88;
const RADIUS = 56;
const EARTH_METRES = [3e6, 6.5e6] as const;
const MAX_HEIGHT_METRES = 20_000;

/** There is no signature, but the tile's centre lies on the Earth, between two heights and in a sphere. */
function isQuantizedMesh({ head }: DetectionInput): boolean {
  if (head.length < MESH_HEADER_BYTES || (u8(head, RADIUS + 7) & 0xfe) !== 0x40) return false;
  const view = new DataView(head.buffer, head.byteOffset, MESH_HEADER_BYTES);
  const distance = Math.hypot(view.getFloat64(0, true), view.getFloat64(8, true), view.getFloat64(16, true));
  const highest = view.getFloat32(28, true);
  return (
    isBetween(distance, ...EARTH_METRES) &&
    isBetween(view.getFloat32(24, true), -MAX_HEIGHT_METRES, highest) &&
    highest < MAX_HEIGHT_METRES &&
    view.getFloat64(RADIUS, true) < 2 * EARTH_METRES[1]
  );
}

/** The tiles and spatial indexes of maps. */
export const tileFormats: readonly MagicFormat[] = [
  // https://github.com/mapbox/vector-tile-spec
  {
    mime: 'application/vnd.mapbox-vector-tile',
    description: 'Mapbox vector tile',
    extensions: ['mvt', 'pbf'],
    content: 'sometimes',
    confidence: 'likely',
    signature: '1A',
    check: isVectorTile,
  },
  // https://github.com/CesiumGS/quantized-mesh
  {
    mime: 'application/vnd.quantized-mesh',
    description: 'Quantized mesh terrain tile',
    extensions: ['terrain'],
    content: 'sometimes',
    confidence: 'likely',
    check: isQuantizedMesh,
  },
  // OGC 3D Tiles 1.1, "Implicit Tiling"
  {
    mime: 'application/x-3d-tiles-subtree',
    description: '3D Tiles subtree',
    extensions: ['subtree'],
    signature: '"subt" 01 00 00 00',
  },
  // As Shapelib's SBNOpenDiskTree reads it
  {
    mime: 'application/x-esri-spatial-index',
    description: 'Shapefile spatial index',
    extensions: ['sbn', 'sbx'],
    signature: ['00 00 27 0A FF FF FE 70', '00 00 27 0D FF FF FE 70'],
  },
];
