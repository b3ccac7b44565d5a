/** The headers of a SEG-Y file with 1,000 IBM floats in each trace. */
export function segySample({ cards = 40, format = 1 } = {}) {
  const bytes = Buffer.alloc(3840).fill(0x40, 0, 3200);
  for (let card = 0; card < cards; card++) bytes[card * 80] = 0xc3;
  bytes.writeUInt16BE(1000, 3220);
  bytes.writeUInt16BE(format, 3224);
  return bytes;
}
