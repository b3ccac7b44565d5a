import type { MagicFormat } from '../../format.js';
import { ebookFormats } from './ebooks.js';
import { organiserFormats } from './organisers.js';
import { pageDescriptionFormats } from './page-description.js';
import { pdfFormats } from './pdf.js';
import { publishingFormats } from './publishing.js';
import { spreadsheetFormats } from './spreadsheets.js';
import { wordProcessorFormats } from './word-processors.js';

export const documentFormats: readonly MagicFormat[] = [
  ...ebookFormats,
  ...organiserFormats,
  ...pageDescriptionFormats,
  ...pdfFormats,
  ...publishingFormats,
  ...spreadsheetFormats,
  ...wordProcessorFormats,
];
