import { type DetectionInput, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isBetween, isPrintable } from '../archives/fields.js';

const TERMINFO_HEADER_BYTES = 12;
const TERMINFO_LONGEST_NAMES = 512;
const TERMINFO_MOST_FLAGS = 64;

/** The header gives the length of the terminal's names, which follow it. */
function isTerminfoHeader({ head }: DetectionInput): boolean {
  const namesBytes = u16le(head, 2);
  const end = TERMINFO_HEADER_BYTES + namesBytes - 1;
  return (
    isBetween(namesBytes, 2, TERMINFO_LONGEST_NAMES) &&
    u16le(head, 4) <= TERMINFO_MOST_FLAGS &&
    head[end] === 0 &&
    everyByte(head, TERMINFO_HEADER_BYTES, end, isPrintable)
  );
}

/** Catalogues, caches, logs and profiles of Unix systems and their run-times. */
export const unixFormats: readonly MagicFormat[] = [
  // GNU gettext manual, "The Format of GNU MO Files"
  {
    mime: 'application/x-gettext-translation',
    description: 'Compiled gettext translations',
    extensions: ['mo', 'gmo'],
    signature: ['DE 12 04 95', '95 04 12 DE'],
  },
  // Qt's qtranslator.cpp and rcc.cpp
  {
    mime: 'application/x-qt-translation',
    description: 'Compiled Qt translations',
    extensions: ['qm'],
    signature: '3C B8 64 18 CA EF 9C 95 CD 21 1C BF 60 A1 BD DD',
  },
  {
    mime: 'application/x-qt-resource',
    description: 'Compiled Qt resources',
    extensions: ['rcc'],
    signature: '"qres" 00 00 00',
  },
  // term(5), with 16-bit and with 32-bit numbers
  {
    mime: 'application/x-terminfo',
    description: 'Compiled terminfo entry',
    container: true,
    signature: ['1A 01', '1E 02'],
    check: isTerminfoHeader,
  },
  // RFC 8536
  {
    mime: 'application/tzif',
    description: 'Time zone data',
    aliases: ['application/tzif-leap'],
    signature: '"TZif" ?? 00 00 00 00 00 00 00',
  },
  // GLib's gvdb-format.h, in either byte order
  {
    mime: 'application/x-gvdb',
    description: 'GVariant database',
    extensions: ['gresource'],
    alsoNamed: ['compiled', 'db'],
    signature: ['"GVariant" 00 00 00 00', '"raVGtnai" 00 00 00 00'],
  },
  // ICU's udata.h: a header size, the mark, and the size of the description.
  {
    mime: 'application/x-icu-data',
    description: 'ICU data',
    alsoNamed: ['dat', 'res', 'icu', 'cnv', 'nrm', 'brk'],
    signature: [
      { offset: 2, bytes: 'DA 27 14 00 00 00 00' },
      { offset: 2, bytes: 'DA 27 00 14 00 00 01' },
    ],
  },
  // glibc's dl-cache.h
  {
    mime: 'application/x-ld-so-cache',
    description: 'Dynamic linker cache',
    alsoNamed: ['cache'],
    signature: ['"glibc-ld.so.cache1.1"', '"ld.so-1.7.0"'],
  },
  // https://systemd.io/JOURNAL_FILE_FORMAT/
  {
    mime: 'application/x-systemd-journal',
    description: 'systemd journal',
    alsoNamed: ['journal'],
    signature: '"LPKSHHRH"',
  },
  // libsepol's policydb.h
  {
    mime: 'application/x-selinux-policy',
    description: 'Compiled SELinux policy',
    alsoNamed: ['pp'],
    container: true,
    signature: ['8C FF 7C F9', '8D FF 7C F9', '8F FF 7C F9'],
  },
  // Vim's memline.c and undo.c
  { mime: 'application/x-vim-swap', description: 'Vim swap file', alsoNamed: ['swp', 'swo'], signature: '"b0VIM "' },
  { mime: 'application/x-vim-undo', description: 'Vim undo file', container: true, signature: '"Vim" 9F "UnDo" E5' },
  // Linux's tools/perf/Documentation/perf.data-file-format.txt
  {
    mime: 'application/x-perf-data',
    description: 'Linux perf recording',
    alsoNamed: ['data'],
    signature: ['"PERFILE2"', '"2ELIFREP"'],
  },
  // glibc's sys/gmon_out.h
  {
    mime: 'application/x-gprof-data',
    description: 'Gprof profile',
    alsoNamed: ['out'],
    signature: ['"gmon" 01 00 00 00', '"gmon" 00 00 00 01'],
  },
  // makedumpfile's diskdump_mod.h
  { mime: 'application/x-kdump', description: 'Linux kernel crash dump', signature: '"KDUMP   "' },
  // OpenJDK's heapDumper.cpp and jdk.jfr's ChunkHeader
  {
    mime: 'application/vnd.java.hprof',
    description: 'Java heap dump',
    extensions: ['hprof'],
    signature: ['"JAVA PROFILE 1.0." ?? 00', '"JAVA PROFILE 1.0" 00'],
  },
  {
    mime: 'application/x-java-flight-recording',
    description: 'Java Flight Recorder file',
    extensions: ['jfr'],
    signature: '"FLR" 00 00 ?? 00',
  },
];
