import { latin1, u8, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isBetween } from './fields.js';

/** Software packages, version control bundles and binary patches. */
export const packageFormats: readonly MagicFormat[] = [
  // deb(5): an ar archive whose first member is debian-binary.
  {
    mime: 'application/vnd.debian.binary-package',
    description: 'Debian package',
    extensions: ['deb', 'udeb', 'ddeb'],
    aliases: ['application/x-deb', 'application/x-debian-package'],
    alsoNamed: ['ipk'],
    parent: 'application/x-archive',
  },
  // Linux Standard Base, "Package File Format"
  {
    mime: 'application/x-rpm',
    description: 'RPM package',
    extensions: ['rpm'],
    aliases: ['application/x-redhat-package-manager'],
    alsoNamed: ['srpm', 'spm', 'drpm'],
    signature: 'ED AB EE DB',
  },
  // Chromium's components/crx_file/crx3.proto
  {
    mime: 'application/x-chrome-extension',
    description: 'Chrome extension',
    extensions: ['crx'],
    aliases: ['application/x-google-chrome-extension', 'application/x-chrome-package'],
    signature: '"Cr24"',
    check: ({ head }) => isBetween(u32le(head, 4), 2, 3),
  },
  // flatpak-build-bundle(1): the first key of the bundle's metadata.
  {
    mime: 'application/vnd.flatpak',
    description: 'Flatpak bundle',
    extensions: ['flatpak', 'xdgapp'],
    aliases: ['application/vnd.xdgapp'],
    signature: ['"flatpak" 00 01 00 89 E5', '"xdg-app" 00 01 00 89 E5'],
  },
  // Symbian's SIS file format: the third UID up to version 8, the first from version 9.
  {
    mime: 'application/vnd.symbian.install',
    description: 'Symbian installer',
    extensions: ['sis'],
    signature: { offset: 8, bytes: '19 04 00 10' },
  },
  {
    mime: 'x-epoc/x-sisx-app',
    description: 'Symbian 9 installer',
    extensions: ['sisx'],
    alsoNamed: ['sis'],
    signature: '7A 1A 20 10',
  },
  // "Haiku Package File Format"
  { mime: 'application/x-haiku-package', description: 'Haiku package', extensions: ['hpkg'], signature: '"hpkg" 00' },
  // Mozilla's modules/libmar
  {
    mime: 'application/x-mozilla-archive',
    description: 'Mozilla update archive',
    alsoNamed: ['mar'],
    signature: '"MAR1"',
    check: ({ head, size }) => isBetween(u32be(head, 4), 8, size ?? 2 ** 29),
  },
  // Android's update_engine, update_metadata.proto
  {
    mime: 'application/x-android-ota-payload',
    description: 'Android update payload',
    alsoNamed: ['bin'],
    signature: '"CrAU" 00 00 00 00 00 00 00',
  },
  // Android's BackupManagerService: the mark, a version and whether the tar behind them is compressed.
  {
    mime: 'application/x-android-backup',
    description: 'Android backup',
    alsoNamed: ['ab'],
    signature: '"ANDROID BACKUP" 0A ?? 0A ?? 0A',
    text: true,
  },
  // gitformat-bundle(5)
  {
    mime: 'application/x-git-bundle',
    description: 'Git bundle',
    alsoNamed: ['bundle'],
    signature: ['"# v2 git bundle" 0A', '"# v3 git bundle" 0A'],
    text: true,
  },
  // gitformat-pack(5)
  {
    mime: 'application/x-git-pack',
    description: 'Git pack',
    alsoNamed: ['pack'],
    signature: ['"PACK" 00 00 00 02', '"PACK" 00 00 00 03'],
  },
  {
    mime: 'application/x-git-pack-index',
    description: 'Git pack index',
    alsoNamed: ['idx'],
    signature: 'FF "tOc" 00 00 00 02',
  },
  // gitformat-index(5)
  {
    mime: 'application/x-git-index',
    description: 'Git index',
    signature: '"DIRC" 00 00 00',
    check: ({ head }) => isBetween(u8(head, 7), 2, 4),
  },
  // hg help internals.bundles
  {
    mime: 'application/x-mercurial-bundle',
    description: 'Mercurial bundle',
    alsoNamed: ['hg', 'bundle'],
    signature: ['"HG10UN"', '"HG10GZ"', '"HG10BZ"', '"HG20" 00 00'],
  },
  // bsdiff.c and its best-known fork
  {
    mime: 'application/x-bsdiff',
    description: 'Bsdiff patch',
    extensions: ['bsdiff'],
    alsoNamed: ['patch', 'diff'],
    signature: ['"BSDIFF40"', '"BSDIFN40"', '"ENDSLEY/BSDIFF43"'],
  },
  // RFC 3284
  {
    mime: 'application/vcdiff',
    description: 'VCDIFF patch',
    extensions: ['vcdiff', 'xdelta'],
    alsoNamed: ['patch', 'diff'],
    signature: 'D6 C3 C4 00',
  },
  // librsync's doc/format.md
  {
    mime: 'application/x-rdiff-delta',
    description: 'Rdiff delta',
    alsoNamed: ['delta', 'rdiff', 'patch'],
    signature: '"rs" 02 36',
  },
  {
    mime: 'application/x-rdiff-signature',
    description: 'Rdiff signature',
    alsoNamed: ['sig'],
    signature: ['"rs" 01 36', '"rs" 01 37', '"rs" 01 46', '"rs" 01 47'],
  },
  {
    mime: 'application/x-zsync',
    description: 'Zsync control file',
    extensions: ['zsync'],
    signature: '"zsync: "',
    text: true,
    check: ({ head }) => /^[\d.]+\n[\w-]+: /.test(latin1(head, 7, 64)),
  },
];
