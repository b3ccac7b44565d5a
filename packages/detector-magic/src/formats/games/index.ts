import type { MagicFormat } from '../../format.js';
import { commodoreFormats } from './commodore.js';
import { consoleFormats } from './consoles.js';
import { gameDataFormats } from './game-data.js';
import { homeComputerFormats } from './home-computers.js';
import { nintendoFormats } from './nintendo.js';
import { spectrumFormats } from './spectrum.js';

export const gameFormats: readonly MagicFormat[] = [
  ...nintendoFormats,
  ...consoleFormats,
  ...spectrumFormats,
  ...commodoreFormats,
  ...homeComputerFormats,
  ...gameDataFormats,
];
