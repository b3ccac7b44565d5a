// RFC 1321. Older PDF encryption needs it, and Web Crypto does not have it.

const SHIFTS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const SINES = Array.from({ length: 64 }, (_, step) => Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32));

type State = [number, number, number, number];

function mix(state: State, block: DataView, start: number): State {
  let [a, b, c, d] = state;
  for (let step = 0; step < 64; step++) {
    const round = step >> 4;
    const logic = [(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)][round] as number;
    const word = ([step, 5 * step + 1, 3 * step + 5, 7 * step][round] as number) % 16;
    const sum = (a + logic + (SINES[step] as number) + block.getUint32(start + 4 * word, true)) | 0;
    const shift = SHIFTS[4 * round + (step % 4)] as number;
    [a, b, c, d] = [d, (b + ((sum << shift) | (sum >>> (32 - shift)))) | 0, b, c];
  }
  return [(state[0] + a) | 0, (state[1] + b) | 0, (state[2] + c) | 0, (state[3] + d) | 0];
}

export function md5(message: Uint8Array): Uint8Array {
  const padded = new Uint8Array(Math.ceil((message.length + 9) / 64) * 64);
  const view = new DataView(padded.buffer);
  padded.set(message);
  padded[message.length] = 0x80;
  view.setUint32(padded.length - 8, message.length * 8, true);
  let state: State = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let start = 0; start < padded.length; start += 64) state = mix(state, view, start);
  for (const [index, word] of state.entries()) view.setUint32(4 * index, word, true);
  return padded.slice(0, 16);
}
