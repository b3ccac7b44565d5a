import type { DetectionInput } from '@filesniff/core';
import type { TextSample } from '../format.js';

const PAGE_OR_SCRIPT =
  /<(?:!doctype\s{1,16}html|(?:[\w-]{1,32}:)?(?:html|body|script|iframe|svg|object|embed)[\s/>]|\?php\b|(?:img|a|p|div|video|details)[\s/][^<>]{0,200}\bon[a-z]{3,16}=)|^#! ?\/[a-z]/im;

/** Text under `image/*` or `audio/*` is admitted with pictures and sounds, so it must not bring a page or a script along. */
export const carriesPage = (text: string): boolean => PAGE_OR_SCRIPT.test(text);

/** As a format's `check`. */
export const hasNoPage = ({ text }: TextSample): boolean => !carriesPage(text);

/** As a type's `fits`. */
export const holdsNoPage = ({ text = '', found, types }: DetectionInput): boolean =>
  !carriesPage(text) && !(found !== undefined && (types.isA(found, 'text/html') || types.isA(found, 'text/x-script')));
