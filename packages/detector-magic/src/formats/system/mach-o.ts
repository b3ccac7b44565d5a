// Apple's <mach-o/loader.h> and <mach-o/fat.h>.
import { type DetectionInput, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const MACH_O = 'application/x-mach-o';
/** A Java class has its version here, which is at least 45. */
const MAX_ARCHITECTURES = 44;
const MAX_CPU_TYPE = 0xff;

const kind = (suffix: string, description: string, extensions?: string[]): MagicFormat => ({
  mime: `${MACH_O}-${suffix}`,
  description: `Mach-O ${description}`,
  extensions,
  parent: MACH_O,
});

/** In the order of the `filetype` field, which counts from 1. */
const KINDS = [
  kind('object', 'object file'),
  kind('executable', 'executable'),
  kind('fvmlib', 'fixed-address library'),
  kind('core', 'core dump'),
  kind('preload', 'preloaded executable'),
  kind('dylib', 'dynamic library', ['dylib']),
  kind('dylinker', 'dynamic linker'),
  kind('bundle', 'bundle'),
  kind('dylib-stub', 'library stub'),
  kind('dsym', 'debug symbols'),
  kind('kext-bundle', 'kernel extension'),
];

function machOKind({ head }: DetectionInput): string | true {
  const fileType = (head[0] === 0xfe ? u32be : u32le)(head, 12);
  return KINDS[fileType - 1]?.mime ?? true;
}

function isUniversalHeader({ head }: DetectionInput): boolean {
  const count = u32be(head, 4);
  return count > 0 && count <= MAX_ARCHITECTURES && (u32be(head, 8) & 0xffffff) <= MAX_CPU_TYPE;
}

export const machOFormats: readonly MagicFormat[] = [
  {
    mime: MACH_O,
    description: 'Mach-O binary',
    extensions: ['macho'],
    aliases: ['application/x-mach-binary'],
    alsoNamed: ['dylib', 'bundle', 'so', 'o', 'a', 'node', 'jnilib', 'bin', 'out'],
    signature: ['CF FA ED FE', 'CE FA ED FE', 'FE ED FA CF', 'FE ED FA CE'],
    text: false,
    check: machOKind,
  },
  ...KINDS,
  {
    mime: `${MACH_O}-universal`,
    description: 'Mach-O universal binary',
    parent: MACH_O,
    signature: ['CA FE BA BE 00 00 00', 'CA FE BA BF 00 00 00'],
    check: isUniversalHeader,
  },
];
