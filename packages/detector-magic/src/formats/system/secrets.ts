import { type DetectionInput, u16be, u32be } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isBetween, isPrintable } from '../archives/fields.js';

/** The first entry: its length, the number of parts in the principal's name, and the realm. */
function isKeytabEntry({ head }: DetectionInput): boolean {
  const realmBytes = u16be(head, 8);
  return (
    isBetween(u16be(head, 6), 1, 8) &&
    isBetween(realmBytes, 1, u32be(head, 2)) &&
    everyByte(head, 10, 10 + realmBytes, isPrintable)
  );
}

/** Key stores, password safes and encrypted files. An encrypted file often keeps the name of its content. */
export const secretFormats: readonly MagicFormat[] = [
  // OpenJDK's JavaKeyStore and JceKeyStore
  {
    mime: 'application/x-java-keystore',
    description: 'Java key store',
    extensions: ['jks'],
    alsoNamed: ['keystore', 'ks', 'truststore', 'cacerts'],
    signature: 'FE ED FE ED 00 00 00',
  },
  {
    mime: 'application/x-java-jce-keystore',
    description: 'Java JCE key store',
    extensions: ['jceks'],
    alsoNamed: ['keystore', 'jks'],
    signature: 'CE CE CE CE 00 00 00',
  },
  // https://keepass.info/help/kb/kdbx.html
  {
    mime: 'application/x-keepass2',
    description: 'KeePass 2 database',
    extensions: ['kdbx'],
    signature: ['03 D9 A2 9A 67 FB 4B B5', '03 D9 A2 9A 66 FB 4B B5'],
  },
  {
    mime: 'application/x-keepass',
    description: 'KeePass 1 database',
    alsoNamed: ['kdb'],
    signature: '03 D9 A2 9A 65 FB 4B B5',
  },
  // Password Safe's docs/formatV3.txt
  {
    mime: 'application/x-password-safe',
    description: 'Password Safe database',
    extensions: ['psafe3'],
    signature: { bytes: '"PWS3"', and: { offset: 39, bytes: '00' } },
  },
  // GnuPG's kbx/keybox-blob.c
  {
    mime: 'application/x-gnupg-keybox',
    description: 'GnuPG keybox',
    extensions: ['kbx'],
    alsoNamed: ['gpg'],
    signature: '00 00 00 20 01 01 ?? ?? "KBXf"',
  },
  {
    mime: 'application/x-gnome-keyring',
    description: 'GNOME keyring',
    alsoNamed: ['keyring'],
    signature: '"GnomeKeyring" 0A 0D 00 0A',
  },
  {
    mime: 'application/x-kwallet',
    description: 'KDE wallet',
    extensions: ['kwl'],
    signature: '"KWALLET" 0A 0D 00 0D 0A',
  },
  {
    mime: 'application/x-apple-keychain',
    description: 'macOS keychain',
    extensions: ['keychain', 'keychain-db'],
    signature: '"kych" 00 01 00 00',
  },
  // MIT Kerberos, "Keytab file format" and "Credential cache file format"
  {
    mime: 'application/x-kerberos-keytab',
    description: 'Kerberos key table',
    extensions: ['keytab'],
    signature: '05 02 00 00',
    check: isKeytabEntry,
  },
  {
    mime: 'application/x-kerberos-ccache',
    description: 'Kerberos credential cache',
    extensions: ['ccache'],
    signature: '05 04 00 0C 00 01 00 08',
  },
  {
    mime: 'application/x-ms-pvk',
    description: 'Microsoft private key',
    extensions: ['pvk'],
    signature: '1E F1 B5 B0 00 00 00 00',
  },
  // [MS-OSHARED], 2.3.9.1
  {
    mime: 'application/vnd.ms-pki.certstore',
    description: 'Microsoft certificate store',
    alsoNamed: ['sst'],
    signature: '00 00 00 00 "CERT"',
  },
  // OpenSSH's PROTOCOL.krl
  {
    mime: 'application/x-openssh-krl',
    description: 'OpenSSH key revocation list',
    alsoNamed: ['krl'],
    signature: '"SSHKRL" 0A 00',
  },
  // https://age-encryption.org/v1
  {
    mime: 'application/vnd.age',
    description: 'Age encrypted file',
    extensions: ['age'],
    signature: '"age-encryption.org/v1" 0A "-> "',
    text: true,
  },
  // openssl-enc(1)
  {
    mime: 'application/x-openssl-encrypted',
    description: 'OpenSSL encrypted file',
    alsoNamed: ['enc'],
    container: true,
    signature: '"Salted__"',
  },
  {
    mime: 'application/x-axcrypt',
    description: 'AxCrypt encrypted file',
    extensions: ['axx'],
    signature: 'C0 B9 07 2E 4F 93 F1 46 A0 15 79 2C A1 D9 E8 21',
  },
  // "AES Crypt Stream Format"
  {
    mime: 'application/x-aescrypt',
    description: 'AES Crypt encrypted file',
    alsoNamed: ['aes'],
    signature: ['"AES" 02 00', '"AES" 03 00', '"AES" 01 00'],
  },
  // scrypt's FORMAT
  {
    mime: 'application/x-scrypt',
    description: 'Scrypt encrypted file',
    alsoNamed: ['enc', 'scrypt'],
    signature: '"scrypt" 00 ?? 00 00',
  },
  {
    mime: 'application/x-git-crypt',
    description: 'Git-crypt encrypted file',
    container: true,
    signature: '00 "GITCRYPT" 00',
  },
];
