import type { MagicFormat } from '../../format.js';
import { derKind, isNamedCurve } from './der-structures.js';

const KEY_NAMES = ['der', 'key', 'pem'];

/** Binary ASN.1 files. One check, that of the first entry, tells them apart. */
export const certificateFormats: readonly MagicFormat[] = [
  // RFC 5280 and RFC 2585
  {
    mime: 'application/pkix-cert',
    description: 'X.509 certificate',
    extensions: ['cer', 'crt', 'der'],
    aliases: ['application/x-x509-cert', 'application/x-x509-ca-cert', 'application/x-x509-user-cert'],
    alsoNamed: ['cert', 'pem'],
    signature: '30',
    check: derKind,
  },
  {
    mime: 'application/pkix-crl',
    description: 'Certificate revocation list',
    extensions: ['crl'],
    aliases: ['application/x-pkcs7-crl'],
    alsoNamed: ['der'],
  },
  // RFC 6066, 10.1
  { mime: 'application/pkix-pkipath', description: 'Certification path', extensions: ['pkipath'], alsoNamed: ['der'] },
  // RFC 2986
  {
    mime: 'application/pkcs10',
    description: 'Certificate signing request',
    extensions: ['p10', 'csr'],
    alsoNamed: ['der', 'req'],
  },
  // RFC 5652 and RFC 8551
  {
    mime: 'application/pkcs7-mime',
    description: 'PKCS #7 message',
    extensions: ['p7m', 'p7z'],
    aliases: ['application/x-pkcs7-mime'],
    alsoNamed: ['der', 'p7s', 'p7c', 'p7b', 'p7', 'mobileprovision', 'mobileconfig'],
    container: true,
  },
  {
    mime: 'application/pkcs7-signature',
    description: 'PKCS #7 signature',
    extensions: ['p7s'],
    aliases: ['application/x-pkcs7-signature'],
    alsoNamed: ['der', 'p7m', 'p7', 'sig', 'rsa', 'dsa', 'ec'],
  },
  {
    mime: 'application/x-pkcs7-certificates',
    description: 'PKCS #7 certificate bundle',
    extensions: ['p7b', 'p7c'],
    alsoNamed: ['der', 'spc', 'p7', 'cer'],
    alsoDeclared: ['application/pkcs7-mime'],
  },
  { mime: 'application/vnd.ms-pki.seccat', description: 'Windows security catalogue', alsoNamed: ['cat', 'stl'] },
  // RFC 5958
  { mime: 'application/pkcs8', description: 'PKCS #8 private key', extensions: ['p8', 'pk8'], alsoNamed: KEY_NAMES },
  {
    mime: 'application/pkcs8-encrypted',
    description: 'Encrypted PKCS #8 private key',
    extensions: ['p8e'],
    alsoNamed: [...KEY_NAMES, 'p8', 'pk8'],
  },
  // RFC 7292
  {
    mime: 'application/x-pkcs12',
    description: 'PKCS #12 key store',
    extensions: ['p12', 'pfx'],
    aliases: ['application/pkcs12'],
    alsoNamed: ['jks', 'keystore', 'truststore', 'pkcs12'],
  },
  // RFC 8017, A.1.2; RFC 5915; OpenSSL's form for DSA
  { mime: 'application/x-x509-key', description: 'RSA, DSA or EC private key', alsoNamed: KEY_NAMES },
  // RFC 5280, 4.1.2.7
  { mime: 'application/x-x509-public-key', description: 'Public key', alsoNamed: [...KEY_NAMES, 'pub', 'spki'] },
  // RFC 3279, 2.3.2 and 2.3.5
  {
    mime: 'application/x-x509-dh-parameters',
    description: 'Diffie-Hellman parameters',
    alsoNamed: [...KEY_NAMES, 'param', 'dh'],
  },
  { mime: 'application/x-x509-dsa-parameters', description: 'DSA parameters', alsoNamed: [...KEY_NAMES, 'param'] },
  {
    mime: 'application/x-x509-ec-parameters',
    description: 'Elliptic curve parameters',
    alsoNamed: KEY_NAMES,
    signature: ['06 ?? 2A 86 48', '06 ?? 2B'],
    check: isNamedCurve,
  },
  // RFC 3161 and RFC 5544
  { mime: 'application/timestamp-query', description: 'Time-stamp request', extensions: ['tsq'] },
  { mime: 'application/timestamp-reply', description: 'Time-stamp response', extensions: ['tsr'] },
  { mime: 'application/timestamped-data', description: 'Time-stamped data', extensions: ['tsd'] },
  // RFC 6960
  {
    mime: 'application/ocsp-response',
    description: 'OCSP response',
    extensions: ['ors'],
    alsoNamed: ['der', 'ocsp', 'resp'],
  },
];
