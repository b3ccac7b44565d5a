import type { MagicFormat } from '../format.js';
import { containerFormats } from './archives/containers.js';
import { tarFormats } from './archives/tar.js';
import { pdfFormats } from './documents/pdf.js';
import { jpegFormats } from './graphics/jpeg.js';
import { pngFormats } from './graphics/png.js';
import { isoMediaFormats } from './media/iso-media.js';
import { riffFormats } from './media/riff.js';

/** What most files are. These are loaded at once and tried first, so no other format may refine their signatures. */
export const commonFormats: readonly MagicFormat[] = [
  ...jpegFormats,
  ...pngFormats,
  ...pdfFormats,
  ...isoMediaFormats,
  // Its catch-all waits, as other families have RIFF forms too.
  ...riffFormats.filter(({ container }) => !container),
  ...containerFormats,
  ...tarFormats,
];
