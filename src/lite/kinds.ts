import { type DetectionInput, type FileTypeDetector, type Finding, isReading, type Reading } from '@filesniff/core';

/** A media type or, as that is much shorter, its usual extension. */
export type Kind = string;

/** Anything falsy says "not mine". A finding's `mime` may be a kind too. */
export type Answer = Kind | Finding | false | undefined;

export type Row = readonly [kind: Kind, pattern: RegExp];

export const firstKind = (rows: readonly Row[], text: string): Kind | undefined =>
  rows.find(([, pattern]) => pattern.test(text))?.[0];

export const likely = (mime: Kind): Finding => ({ mime, confidence: 'likely' });
export const guessed = (mime: Kind): Finding => ({ mime, confidence: 'guess' });

export function* settled(answer: Answer | Reading<Answer>): Reading<Answer> {
  return isReading(answer) ? yield* answer : answer;
}

export function findingOf(answer: Answer, { types }: DetectionInput): Finding | undefined {
  if (!answer) return undefined;
  const finding = typeof answer === 'string' ? { mime: answer } : answer;
  const { mime } = finding;
  return mime && !mime.includes('/') ? { ...finding, mime: types.byExtension(mime)[0] } : finding;
}

/** A detector from a function that answers with kinds. */
export function detectorOf(
  id: string,
  identify: (input: DetectionInput) => Answer | Reading<Answer>,
): FileTypeDetector {
  return {
    id,
    *detect(input) {
      return findingOf(yield* settled(identify(input)), input);
    },
  };
}
