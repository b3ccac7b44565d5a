import { bytes, hex, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { integer, oid, openEnded, sequence, tagged } from './der.fixtures.js';

const PKCS = '1.2.840.113549.1';
const algorithm = sequence(oid(`${PKCS}.1.11`), tagged(0x05));
const name = sequence(tagged(0x31, sequence(oid('2.5.4.3'), tagged(0x0c, 'example'))));
const time = tagged(0x17, '300101000000Z');
const bits = tagged(0x03, zeros(65));
const octets = tagged(0x04, zeros(32));
const large = integer(1, zeros(128));
const publicKey = sequence(algorithm, bits);
const signed = (...fields: Uint8Array[]) => sequence(sequence(...fields), algorithm, bits);
const certificateFields = [integer(7), algorithm, name, sequence(time, time), name, publicKey];
const certificate = signed(tagged(0xa0, integer(2)), ...certificateFields);
const data = oid(`${PKCS}.7.1`);

function signedData(digests: Uint8Array[], content: Uint8Array[], wrap = tagged) {
  const body = wrap(0x30, integer(1), tagged(0x31, ...digests), wrap(0x30, ...content), tagged(0xa0, certificate));
  return wrap(0x30, oid(`${PKCS}.7.2`), wrap(0xa0, body));
}

export const samples: Sample[] = [
  ['application/pkix-cert', certificate],
  ['application/pkix-cert', signed(...certificateFields), 'version 1'],
  ['application/pkix-crl', signed(integer(1), algorithm, name, time)],
  [
    'application/pkix-crl',
    signed(algorithm, name, time, tagged(0x30, zeros(20_000))),
    'version 1, longer than the head',
  ],
  ['application/pkix-pkipath', sequence(certificate, certificate)],
  ['application/pkcs10', signed(integer(0), name, publicKey, tagged(0xa0))],
  ['application/pkcs7-mime', signedData([algorithm], [data, tagged(0xa0, octets)]), 'signed'],
  ['application/pkcs7-mime', sequence(oid(`${PKCS}.7.3`), tagged(0xa0, sequence(integer(0)))), 'enveloped'],
  ['application/pkcs7-signature', signedData([algorithm], [data])],
  ['application/pkcs7-signature', signedData([algorithm], [data], openEnded), 'open lengths'],
  ['application/x-pkcs7-certificates', signedData([], [data])],
  ['application/vnd.ms-pki.seccat', signedData([algorithm], [oid('1.3.6.1.4.1.311.10.1'), tagged(0xa0, octets)])],
  ['application/pkcs8', sequence(integer(0), algorithm, octets)],
  ['application/pkcs8-encrypted', sequence(sequence(oid(`${PKCS}.5.13`), sequence()), octets)],
  ['application/x-pkcs12', sequence(integer(3), sequence(data, tagged(0xa0, octets)))],
  ['application/x-x509-key', sequence(integer(0), ...Array(8).fill(large)), 'RSA'],
  ['application/x-x509-key', sequence(integer(1), octets, tagged(0xa0, oid('1.3.132.0.34'))), 'EC'],
  ['application/x-x509-public-key', publicKey],
  ['application/x-x509-dsa-parameters', sequence(large, integer(1, zeros(20)), large)],
  ['application/x-x509-ec-parameters', oid('1.2.840.10045.3.1.7')],
  ['application/x-x509-ec-parameters', sequence(integer(1), sequence(oid('1.2.840.10045.1.1'), large)), 'spelled out'],
  ['application/timestamp-query', sequence(integer(1), sequence(algorithm, octets))],
  ['application/timestamp-reply', sequence(sequence(integer(0)), signedData([algorithm], [data]))],
  ['application/timestamped-data', openEnded(0x30, oid(`${PKCS}.9.16.1.31`), openEnded(0xa0, sequence(integer(1))))],
  ['application/ocsp-response', sequence(tagged(0x0a, 0), tagged(0xa0, sequence(oid('1.3.6.1.5.5.7.48.1.1'), octets)))],
  ['application/x-x509-dh-parameters', bytes(hex('3045 0240'), Buffer.alloc(64, 0x7b), hex('020102'))],
  [
    'application/x-x509-public-key',
    bytes(hex('3047 0240'), Buffer.alloc(64, 0x7b), hex('0203010001')),
    'RSA, without its algorithm',
  ],
];

export const hostile: HostileInput[] = [
  {
    name: 'endlessly nested ASN.1 sequences',
    build: () => Buffer.alloc(1 << 20, bytes(0x30, 0x80, 0x30, 0x84, 0x7f, 0, 0, 0)),
    mime: 'application/octet-stream',
  },
];
