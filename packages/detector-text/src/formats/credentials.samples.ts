import type { Sample } from '#test/sample';

const block = (label: string) => `-----BEGIN ${label}-----\nAAAA\n-----END ${label}-----\n`;

export const samples: Sample[] = [
  ['application/x-pem-file', block('PUBLIC KEY')],
  ['application/pkix-cert', block('CERTIFICATE')],
  ['application/pkix-cert', `Bag Attributes\n    friendlyName: a\n${block('CERTIFICATE')}`, 'below its attributes'],
  ['application/pkix-crl', block('X509 CRL')],
  ['application/pkcs10', block('CERTIFICATE REQUEST')],
  ['application/pkcs8', block('PRIVATE KEY')],
  ['application/pkcs8-encrypted', block('ENCRYPTED PRIVATE KEY')],
  ['application/pkcs7-mime', block('PKCS7')],
  ['application/x-x509-dsa-parameters', block('DSA PARAMETERS')],
  ['application/x-x509-ec-parameters', block('EC PARAMETERS')],
  ['application/x-pem-file', block('EC PARAMETERS') + block('EC PRIVATE KEY'), 'a key below its parameters'],
  ['text/x-ssh-private-key', block('OPENSSH PRIVATE KEY')],
  ['application/pgp-encrypted', block('PGP MESSAGE')],
  ['application/pgp-keys', block('PGP PUBLIC KEY BLOCK')],
  ['application/pgp-signature', block('PGP SIGNATURE')],
  ['text/x-pgp-signed', `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nHello\n${block('PGP SIGNATURE')}`],
  ['text/x-ssh-public-key', 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIA ann@example.com\n'],
  ['application/x-putty-private-key', 'PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n'],
];
