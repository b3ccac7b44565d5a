import { be16, be32, be64, hex, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-rpm', padded(96, hex('EDABEEDB0300'))],
  ['application/x-chrome-extension', padded(32, 'Cr24', le32(3))],
  ['application/vnd.flatpak', padded(32, 'flatpak\0', le32(0xe5890001))],
  ['application/vnd.symbian.install', padded(32, le32(0x101f0001), le32(0x10003a12), le32(0x10000419))],
  ['x-epoc/x-sisx-app', padded(32, le32(0x10201a7a))],
  ['application/x-haiku-package', padded(80, 'hpkg', be16(80), be16(2))],
  ['application/x-mozilla-archive', padded(32, 'MAR1', be32(28))],
  ['application/x-android-ota-payload', padded(32, 'CrAU', be64(2))],
  ['application/x-android-backup', 'ANDROID BACKUP\n5\n1\nnone\n'],
  ['application/x-git-bundle', `# v2 git bundle\n${'a'.repeat(40)} HEAD\n`],
  ['application/x-git-pack', padded(32, 'PACK', be32(2))],
  ['application/x-git-pack-index', padded(32, '\xfftOc', be32(2))],
  ['application/x-git-index', padded(32, 'DIRC', be32(2))],
  ['application/x-mercurial-bundle', padded(32, 'HG20')],
  ['application/x-bsdiff', padded(32, 'BSDIFF40')],
  ['application/vcdiff', padded(32, hex('D6C3C400'))],
  ['application/x-rdiff-delta', padded(32, be32(0x72730236))],
  ['application/x-rdiff-signature', padded(32, be32(0x72730147))],
  ['application/x-zsync', 'zsync: 0.6.2\nFilename: a.iso\n'],
];
