import { be16, be32, bytes, hex, le32, padded, randomBytes } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-java-keystore', padded(32, hex('FEEDFEED'), be32(2))],
  ['application/x-java-jce-keystore', padded(32, hex('CECECECE'), be32(2))],
  ['application/x-keepass2', padded(32, le32(0x9aa2d903), le32(0xb54bfb67))],
  ['application/x-keepass', padded(32, le32(0x9aa2d903), le32(0xb54bfb65))],
  ['application/x-password-safe', padded(152, 'PWS3', randomBytes(32), le32(2048))],
  ['application/x-gnupg-keybox', padded(32, be32(32), 1, 1, be16(2), 'KBXf')],
  ['application/x-gnome-keyring', padded(32, 'GnomeKeyring\n\r\0\n')],
  ['application/x-kwallet', padded(32, 'KWALLET\n\r\0\r\n')],
  ['application/x-apple-keychain', padded(32, 'kych', be32(0x10000))],
  ['application/x-kerberos-keytab', padded(70, 5, 2, be32(64), be16(1), be16(7), 'EXAMPLE')],
  ['application/x-kerberos-ccache', padded(32, 5, 4, be16(12), be16(1), be16(8))],
  ['application/x-ms-pvk', padded(32, le32(0xb0b5f11e))],
  ['application/vnd.ms-pki.certstore', padded(32, le32(0), 'CERT')],
  ['application/x-openssh-krl', padded(44, 'SSHKRL\n\0', be32(1))],
  ['application/vnd.age', 'age-encryption.org/v1\n-> X25519 abc\n'],
  ['application/x-openssl-encrypted', bytes('Salted__', randomBytes(120))],
  ['application/x-axcrypt', padded(32, hex('C0B9072E4F93F146A015792CA1D9E821'))],
  ['application/x-aescrypt', padded(32, 'AES\x02')],
  ['application/x-scrypt', padded(96, 'scrypt\0', 18, be32(8), be32(1))],
  ['application/x-git-crypt', padded(32, '\0GITCRYPT\0')],
];
