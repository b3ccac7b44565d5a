import { bytes } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';

const PDF = '%PDF-1.7\n%comment\n1 0 obj<</Type/Catalog>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n';

export const samples: Sample[] = [
  ['application/pdf', PDF],
  ['application/pdf', '%PDF-1.', 'a few bytes'],
  ['application/pdf', `\ufeff${PDF}`, 'after a byte-order mark'],
  ['application/pdf', `\r\n\r\n${PDF}`, 'after blank lines'],
  ['application/pdf', `Content-Length: 90\n\n${PDF}`, 'after lines of text'],
  ['application/pdf', bytes(Buffer.alloc(900, 'x\x01'), PDF), 'after binary junk'],
  ['application/pdf', `\x1b%-12345X@PJL ENTER LANGUAGE=PDF\n${PDF}`, 'in a print job'],
  ['application/vnd.fdf', '%FDF-1.2\n1 0 obj<</FDF<<>>>>endobj\n'],
];

export const hostile: HostileInput[] = [
  {
    name: 'PDF header before endless blanks and comments',
    build: () => bytes('x %PDF-1.4', ' % %\n \n'.repeat(100_000)),
    mime: 'text/plain',
  },
];
