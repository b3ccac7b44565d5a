// Microsoft, Advanced Systems Format Specification, section 5.2
import { type DetectionInput, type Reading, u8, u16le, u32le } from '@filesniff/core';

/** Sound enough to outlast the longest gap that encoders leave between key frames. */
const COVER_PACKETS = 128;
const MAX_PACKETS = 768;
const MAX_PACKET_BYTES = 65_536;
const HAS_ERROR_CORRECTION = 0x80;
const HAS_SEVERAL_PAYLOADS = 1;
const SEND_TIME_AND_DURATION = 6;

export interface Packets {
  offset: number;
  count: number;
  size: number;
}

/** The numbers of the media objects, such as pictures, of which a packet holds parts for this stream. */
function objectsIn(packet: Uint8Array, stream: number): number[] {
  let at = u8(packet, 0) & HAS_ERROR_CORRECTION ? 1 + (u8(packet, 0) & 15) : 0;
  // Two bits say whether a field is absent, a byte, a word or a double word.
  const field = (bits: number): number => {
    const kind = bits & 3;
    const value = [0, u8(packet, at), u16le(packet, at), u32le(packet, at)][kind] as number;
    at += kind === 3 ? 4 : kind;
    return value;
  };
  const lengths = field(1);
  const properties = field(1);
  for (const shift of [5, 1, 3]) field(lengths >> shift);
  at += SEND_TIME_AND_DURATION;
  const payloads = lengths & HAS_SEVERAL_PAYLOADS ? field(1) : 1;
  const objects: number[] = [];
  for (let left = payloads & 0x3f; left > 0 && at < packet.length; left--) {
    const isWanted = (field(1) & 0x7f) === stream;
    const object = field(properties >> 4);
    if (isWanted) objects.push(object);
    field(properties >> 2);
    const replicatedBytes = field(properties);
    at += replicatedBytes;
    const payloadBytes = field(payloads >> 6);
    at += payloadBytes;
  }
  return objects;
}

/** Whether a picture stream has one picture, with nothing but sound long after it. */
export function* hasOnePicture(input: DetectionInput, packets: Packets, stream: number): Reading<boolean> {
  const { offset, count, size } = packets;
  if (size === 0 || size > MAX_PACKET_BYTES) return false;
  const pictures = new Set<number>();
  let lastSeen = 0;
  for (let index = 0; index < count && index <= lastSeen + COVER_PACKETS; index++) {
    if (index === Math.min(MAX_PACKETS, input.limits.chainLength)) return false;
    const packet = yield { offset: offset + index * size, length: size };
    for (const object of objectsIn(packet, stream)) {
      pictures.add(object);
      lastSeen = index;
    }
    if (packet.length < size || pictures.size > 1) return false;
  }
  return pictures.size === 1;
}
