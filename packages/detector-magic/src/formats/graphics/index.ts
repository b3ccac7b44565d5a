import type { MagicFormat } from '../../format.js';
import { cadFormats } from './cad.js';
import { cameraRawFormats } from './camera-raw.js';
import { editorFormats } from './editors.js';
import { fontFormats } from './fonts.js';
import { gameModelFormats } from './game-models.js';
import { imagingFormats } from './imaging.js';
import { jpegFormats } from './jpeg.js';
import { modelFormats } from './models.js';
import { netpbmFormats } from './netpbm.js';
import { pngFormats } from './png.js';
import { rasterFormats } from './raster.js';
import { retroImageFormats } from './retro.js';
import { sfntFormats } from './sfnt.js';
import { stlFormats } from './stl.js';
import { targaFormats } from './targa.js';
import { textureFormats } from './textures.js';
import { tiffFormats } from './tiff.js';
import { vectorFormats } from './vector.js';
import { windowsBitmapFormats } from './windows-bitmaps.js';

export const graphicsFormats: readonly MagicFormat[] = [
  ...cadFormats,
  ...cameraRawFormats,
  ...editorFormats,
  ...fontFormats,
  ...jpegFormats,
  ...modelFormats,
  ...netpbmFormats,
  ...pngFormats,
  ...rasterFormats,
  ...retroImageFormats,
  ...sfntFormats,
  ...stlFormats,
  ...targaFormats,
  ...textureFormats,
  ...tiffFormats,
  ...vectorFormats,
  ...windowsBitmapFormats,
  ...gameModelFormats,
  ...imagingFormats,
];
