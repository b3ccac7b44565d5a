import { type Part, padded } from '#test/bytes';

/** A file of 256 bytes that opens with these parts. */
export const header = (...parts: Part[]) => padded(256, ...parts);

export const sf3 = (kind: number) => header('\x81SF3\0\xe0\xd0\r\n\n', kind);
