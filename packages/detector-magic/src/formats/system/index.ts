import type { MagicFormat } from '../../format.js';
import { appleFormats } from './apple.js';
import { bytecodeFormats } from './bytecode.js';
import { captureFormats } from './captures.js';
import { certificateFormats } from './certificates.js';
import { dosExecutableFormats } from './dos-executables.js';
import { elfFormats } from './elf.js';
import { firmwareFormats } from './firmware.js';
import { machOFormats } from './mach-o.js';
import { objectFileFormats } from './object-files.js';
import { openPgpFormats } from './openpgp.js';
import { secretFormats } from './secrets.js';
import { unixFormats } from './unix.js';
import { windowsFormats } from './windows.js';

export const systemFormats: readonly MagicFormat[] = [
  ...dosExecutableFormats,
  ...elfFormats,
  ...machOFormats,
  ...objectFileFormats,
  ...bytecodeFormats,
  ...firmwareFormats,
  ...windowsFormats,
  ...appleFormats,
  ...unixFormats,
  ...certificateFormats,
  ...openPgpFormats,
  ...secretFormats,
  ...captureFormats,
];
