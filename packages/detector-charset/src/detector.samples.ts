import { bytes, utf16le } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['text/plain', 'Rain is expected later today.\n'],
  ['text/plain', utf16le('\ufeffRain is expected later today.\r\n'), 'UTF-16'],
  ['text/plain', bytes('Il pleuvra cet apr\xe8s-midi.\r\n\x1a'), 'saved under DOS'],
];
