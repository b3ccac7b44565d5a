import type { Types } from '../catalogue-types.js';
import type { FileTypeDetector, Finding } from '../detector.js';
import type { Verdict } from '../result.js';
import type { Detection } from './detection.js';

function narrows(mime: string, found: string, detector: FileTypeDetector, types: Types): boolean {
  if (mime === found || types.isA(mime, found)) return true;
  if (!detector.refines?.some((refined) => types.canonical(refined) === found)) return false;
  // A type may come in several containers, so its own detector, or anyone if it has none, is taken at its word.
  return !types.get(mime)?.content || (detector.types ?? []).some((type) => types.canonical(type.mime) === mime);
}

/** Takes a content detector's finding into the detection, unless it contradicts the type found so far. */
export function accept(finding: Finding, detector: FileTypeDetector, detection: Detection): Verdict['outcome'] {
  const { found, types } = detection;
  const mime = finding.mime === undefined ? found : types.canonical(finding.mime);
  if (mime !== undefined && found !== undefined && !narrows(mime, found, detector, types)) return 'overruled';
  if (finding.charset && !detection.charset) {
    detection.charset = finding.charset.toLowerCase();
    detection.detector ??= detector.id;
    detection.isCharsetGuess = finding.mime === undefined && finding.confidence === 'guess';
  }
  detection.inner = finding.inner ?? detection.inner;
  // Text is an answer too, so it settles a limit that was met in search of a binary format.
  if (finding.mime === undefined) return found === undefined && finding.charset ? 'found' : 'fact';
  if (mime !== found) detection.broader = found;
  detection.found = mime;
  detection.finding = finding;
  detection.detector = detector.id;
  return found === undefined ? 'found' : 'refined';
}
