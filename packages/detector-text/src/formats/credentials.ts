import type { Finding } from '@filesniff/core';
import { ALSO_BINARY, MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';

const PEM = 'application/x-pem-file';
const SSH_PUBLIC_KEY = 'text/x-ssh-public-key';
const BOUNDARY = /^-----BEGIN ([A-Z\d][A-Z\d ,./#-]{0,60}?)-----[ \t]*\n/m;

interface Armoured extends TextFormat {
  /** What follows `BEGIN`. */
  labels: readonly string[];
}

const PEM_OR_DER = { ...ALSO_BINARY, alsoNamed: ['pem'], alsoDeclared: [PEM] };
const ARMOURED_OR_PACKETS = { ...ALSO_BINARY, alsoNamed: ['asc', 'pgp', 'gpg'] };

// RFC 7468, and RFC 9580 for OpenPGP
const armoured: readonly Armoured[] = [
  {
    mime: 'application/pkix-cert',
    description: 'X.509 certificate',
    extensions: ['cer', 'crt', 'cert'],
    ...PEM_OR_DER,
    labels: ['CERTIFICATE', 'X509 CERTIFICATE', 'X.509 CERTIFICATE', 'TRUSTED CERTIFICATE'],
  },
  {
    mime: 'application/pkix-crl',
    description: 'Certificate revocation list',
    extensions: ['crl'],
    ...PEM_OR_DER,
    labels: ['X509 CRL'],
  },
  {
    mime: 'application/pkcs10',
    description: 'Certificate request',
    extensions: ['p10', 'csr'],
    ...PEM_OR_DER,
    labels: ['CERTIFICATE REQUEST', 'NEW CERTIFICATE REQUEST'],
  },
  {
    mime: 'application/pkcs8',
    description: 'PKCS #8 private key',
    extensions: ['p8'],
    ...PEM_OR_DER,
    alsoNamed: ['pem', 'key'],
    labels: ['PRIVATE KEY'],
  },
  {
    mime: 'application/pkcs8-encrypted',
    description: 'Encrypted PKCS #8 private key',
    extensions: ['p8e'],
    ...PEM_OR_DER,
    alsoNamed: ['pem', 'key', 'p8'],
    labels: ['ENCRYPTED PRIVATE KEY'],
  },
  {
    mime: 'application/pkcs7-mime',
    description: 'PKCS #7 message',
    ...PEM_OR_DER,
    alsoNamed: ['pem', 'p7b', 'p7c', 'p7m', 'p7s'],
    labels: ['PKCS7', 'CMS', 'PKCS #7 SIGNED DATA'],
  },
  {
    mime: 'application/x-x509-dsa-parameters',
    description: 'DSA parameters',
    ...PEM_OR_DER,
    labels: ['DSA PARAMETERS'],
  },
  {
    mime: 'application/x-x509-ec-parameters',
    description: 'Elliptic curve parameters',
    ...PEM_OR_DER,
    labels: ['EC PARAMETERS'],
  },
  {
    mime: 'text/x-ssh-private-key',
    description: 'OpenSSH private key',
    parent: PEM,
    ...MARK_OPTIONAL,
    labels: ['OPENSSH PRIVATE KEY'],
  },
  {
    mime: 'application/pgp-encrypted',
    description: 'OpenPGP message',
    ...ARMOURED_OR_PACKETS,
    labels: ['PGP MESSAGE'],
  },
  {
    mime: 'application/pgp-keys',
    description: 'OpenPGP keys',
    ...ARMOURED_OR_PACKETS,
    alsoNamed: ['asc', 'pgp', 'gpg', 'key', 'pub', 'pkr', 'skr'],
    labels: ['PGP PUBLIC KEY BLOCK', 'PGP PRIVATE KEY BLOCK', 'PGP SECRET KEY BLOCK'],
  },
  {
    mime: 'application/pgp-signature',
    description: 'OpenPGP signature',
    ...ARMOURED_OR_PACKETS,
    alsoNamed: ['asc', 'pgp', 'gpg', 'sig', 'sign'],
    labels: ['PGP SIGNATURE'],
  },
  {
    mime: 'text/x-pgp-signed',
    description: 'OpenPGP signed text',
    alsoNamed: ['asc', 'sig', 'gpg'],
    labels: ['PGP SIGNED MESSAGE'],
  },
];

function classify({ body }: TextSample): Finding | undefined {
  const label = BOUNDARY.exec(body.endsWith('-') ? `${body}\n` : body)?.[1]?.replace(/, PART.*/, '');
  if (label === undefined) return undefined;
  // OpenSSL writes a key below its parameters, and the key is what matters.
  if (label.endsWith(' PARAMETERS') && body.includes(' PRIVATE KEY-----')) return { mime: PEM };
  const mime = armoured.find(({ labels }) => labels.includes(label))?.mime ?? PEM;
  return { mime, evidence: `its BEGIN ${label} line` };
}

/** OpenSSL's account of a certificate with many names, or of a revocation list, is longer than a head. */
function classifyBelowDump(sample: TextSample): Finding | undefined {
  const finding = classify(sample);
  if (!finding && /^Certificate[^\n]{0,32}:\n {4}/.test(sample.body)) sample.askForMore();
  return finding;
}

/** Quotes, fences, tags and here-documents: the block is quoted in a document or a program. */
const QUOTING = /`|"""|'{3}|<<|^[ \t]*<[a-z!?]|[=(] ?["']\\?$|^#!|^~~~/m;
const SENTENCE_END = /[a-z]{2}[.!?](?:\n| [A-Z])/g;
const MAX_SENTENCES_AROUND = 4;
const PREAMBLE_CHARACTERS = 16_384;

/** RFC 7468 allows any text around the blocks. A title or a tool's output leaves it PEM; an article or code does not. */
function classifyBelowText(sample: TextSample): Finding | undefined {
  const { body } = sample;
  // A search is as fast as its first character is rare.
  const start = body.indexOf('BEGIN ') < 0 ? -1 : body.indexOf('\n-----BEGIN ');
  if (start < 0 || start > PREAMBLE_CHARACTERS) return undefined;
  if (!/^\n-----BEGIN (?!PGP (?:SIG|MES)).+\n(?:[\w-]+: .*\n)*\n?[A-Za-z\d+/]{32}/.test(body.slice(start, start + 512)))
    return undefined;
  const around = body.slice(0, start) + (/\n-----END [^\n]*(\n(?:(?!-----BEGIN ).){0,2048})/s.exec(body)?.[1] ?? '');
  if (QUOTING.test(around) || (around.match(SENTENCE_END)?.length ?? 0) > MAX_SENTENCES_AROUND) return undefined;
  const finding = classify(sample);
  return finding && { ...finding, confidence: 'likely' };
}

const KEY_TYPES = ['ssh-rsa', 'ssh-dss', 'ssh-ed', 'ecdsa-sha2-', 'sk-ssh-ed', 'sk-ecdsa-'];

/** It has no opening, so it is tried after mail and settings, which may hold a key. */
export const pemBelowText: TextFormat = { mime: PEM, ...MARK_OPTIONAL, comments: ['#'], check: classifyBelowText };

export const credentials: readonly TextFormat[] = [
  {
    mime: PEM,
    description: 'PEM data',
    extensions: ['pem'],
    alsoNamed: ['key', 'crt', 'cer', 'pub', 'der'],
    ...MARK_OPTIONAL,
    fits: ({ text = '', complete }) => !complete || text.includes('-----BEGIN '),
    // The rest are what OpenSSL prints above a block.
    opens: [
      '-----BEGIN ',
      'Bag Attributes',
      'Certificate:\n',
      'Certificate Request:\n',
      'Certificate Revocation List (',
      'subject=',
      'Private-Key: (',
      'Key Attributes',
    ],
    comments: ['#'],
    check: classifyBelowDump,
  },
  ...armoured.map(({ labels: _, ...type }) => type),
  // The one-line form of OpenSSH, and RFC 4716
  {
    mime: SSH_PUBLIC_KEY,
    description: 'SSH public key',
    alsoNamed: ['pub'],
    opens: [...KEY_TYPES, '---- BEGIN SSH2 PUBLIC KEY ----'],
    comments: ['#'],
    pattern: /^(?:-|[\w@.-]+[ \t]+AAAA[\w+/]{8})/,
  },
  {
    mime: 'application/x-putty-private-key',
    description: 'PuTTY private key',
    extensions: ['ppk'],
    opens: 'PuTTY-User-Key-File-',
  },
];
