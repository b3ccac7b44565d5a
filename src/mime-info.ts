import { charsetDetector } from '@filesniff/detector-charset';
import {
  MimeInfoLoader,
  type MimeInfoOptions,
  type MimeInfoPlugin,
  type SystemMimeInfoOptions,
} from '@filesniff/detector-mime-info';
import { xmlDetector } from '@filesniff/detector-xml';

export type {
  MimeInfoLimits,
  MimeInfoOptions,
  MimeInfoPlugin,
  SkippedRule,
  SystemMimeInfoOptions,
} from '@filesniff/detector-mime-info';

const loader = new MimeInfoLoader({ xml: xmlDetector, charset: charsetDetector });

/** A plugin from the text or bytes of a shared-mime-info package or of Tika's `custom-mimetypes.xml`. */
export function parseMimeInfo(xml: string | Uint8Array, options?: MimeInfoOptions): MimeInfoPlugin {
  return loader.parse(xml, options);
}

/** A plugin from one or more such files. A later file adds to the earlier ones, and outranks them. */
export function loadMimeInfo(paths: string | readonly string[], options?: MimeInfoOptions): MimeInfoPlugin {
  return loader.load(paths, options);
}

/** A plugin from the machine's shared-mime-info database. It knows no type on a machine that has none. */
export function systemMimeInfo(options?: SystemMimeInfoOptions): MimeInfoPlugin {
  return loader.system(options);
}
