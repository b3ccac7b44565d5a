import { be16, be32, hex, le16, le32, le64, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-gettext-translation', padded(28, le32(0x950412de))],
  ['application/x-gettext-translation', padded(28, be32(0x950412de)), 'big-endian'],
  ['application/x-qt-translation', hex('3CB86418CAEF9C95CD211CBF60A1BDDD')],
  ['application/x-qt-resource', padded(24, 'qres', be32(3))],
  ['application/x-terminfo', padded(64, le16(0o432), le16(5), zeros(8), 'dumb')],
  ['application/x-terminfo', padded(64, le16(0o1036), le16(5), zeros(8), 'dumb'), '32-bit numbers'],
  ['application/tzif', padded(44, 'TZif2')],
  ['application/x-gvdb', padded(24, 'GVariant')],
  ['application/x-icu-data', padded(32, le16(32), hex('DA27'), le16(20))],
  ['application/x-ld-so-cache', padded(48, 'glibc-ld.so.cache1.1')],
  ['application/x-systemd-journal', padded(64, 'LPKSHHRH')],
  ['application/x-selinux-policy', padded(32, le32(0xf97cff8c), le32(8), 'SE Linux')],
  ['application/x-vim-swap', padded(64, 'b0VIM 9.0')],
  ['application/x-vim-undo', padded(64, 'Vim\x9fUnDo\xe5')],
  ['application/x-perf-data', padded(104, 'PERFILE2', le64(104))],
  ['application/x-gprof-data', padded(20, 'gmon', le32(1))],
  ['application/x-kdump', padded(64, 'KDUMP   ', le32(6))],
  ['application/vnd.java.hprof', padded(32, 'JAVA PROFILE 1.0.2\0', be32(8))],
  ['application/x-java-flight-recording', padded(68, 'FLR\0', be16(2), be16(1))],
];
