import { type DetectionInput, type FileTypeDetector, latin1 } from '@filesniff/core';
import { bodyOf, TEXT_MARKS } from '../text-marks.js';
import { CODE } from './disguise.js';
import { jsonKind } from './json.js';
import { type Answer, detectorOf, firstKind, guessed, type Row } from './kinds.js';

/** Matched against a script's first line. */
const INTERPRETERS: readonly Row[] = [
  ['sh', /\b(?:[bd]?a|k|z)?sh\b/],
  ['py', /\bpython/],
  ['pl', /\bperl/],
  ['rb', /\bruby/],
  ['js', /\bnode/],
  ['php', /\bphp/],
  ['lua', /\blua/],
  ['tcl', /\b(?:tclsh|wish)/],
];

const MARKS: readonly Row[] = [
  ...TEXT_MARKS,
  ['srt', /^\d+\n\d\d?:\d\d:\d\d,\d+ --> /],
  ['m3u8', /^#EXTM3U.*\n#EXT-X-/s],
  ['m3u', /^#EXTM3U/],
  ['xpm', /^(?:\/\* XPM \*\/|! XPM2\n)/],
  ['dxf', /^(?:999\n.*\n *)*0\nSECTION\n/],
  ['warc', /^WARC\/\d/],
  // git marks a mailed patch with a fixed date.
  ['mbox', /^From \S+ (?!Mon Sep 17 00:00:00 2001).{0,80}\d:\d\d.{0,40}\n[\w-]+:/],
];

/** RFC 5322. A memo has such fields too, but no address and nothing that only mail software writes. */
function mailKind(body: string): Answer {
  const header = /^(?:[\w.-]+:.*\n(?:[ \t].*\n)*)*/.exec(body)?.[0] ?? '';
  const transport =
    header.match(/^(?:received|return-path|message-id|mime-version|delivered-to|dkim-signature):/gim) ?? [];
  const fields = transport.length + (header.match(/^(?:from|to|cc|subject|date):/gim)?.length ?? 0);
  if (fields < 2) return undefined;
  return transport.length > 0 ? 'eml' : /^(?:From|To):.*@/m.test(header) && guessed('eml');
}

/** A title above the table and a total below it may have fewer fields. */
const LEAST_SHARE_OF_ROWS = 0.5;

/** Most rows have as many fields. Prose has a space behind its commas, and code ends its lines with them. */
function isTable(rows: readonly string[], mark: string): boolean {
  const middle = rows[rows.length >> 1] ?? '';
  const columns = middle.split(mark).length;
  const even = rows.filter((row) => row.split(mark).length === columns);
  // Tabs also line up ordinary text.
  const isWeak = columns < 3 || even.length < 3 || mark === '\t';
  if (columns < 2 || even.length < Math.max(2, 5 - columns, rows.length * (isWeak ? 1 : LEAST_SHARE_OF_ROWS)))
    return false;
  const [header = ''] = even;
  const isProse = header.includes(`${mark} `) && (isWeak || even.length < rows.length || /\w \w+ \w|[(:]/.test(header));
  return !isProse && !/[={}]|[\t|]{2}|\t#/.test(header) && header.split(mark).filter(Boolean).length > 1;
}

function tableKind(body: string, isWhole: boolean): Answer {
  // Quoted fields may hold delimiters and line breaks.
  const rows = body
    .replace(/^(?:#.*\n)+/, '')
    .replace(/(^|[\t\n,;|])(?:"[^"]*(?:"|$))+/g, '$1q')
    .split('\n');
  if (!isWhole) rows.pop();
  const delimiter = ['\t', ',', ';', '|'].find((mark) => isTable(rows.filter(Boolean), mark));
  return delimiter && guessed(delimiter === '\t' ? 'tsv' : 'csv');
}

function identify(input: DetectionInput): Answer {
  // A script or a message may drag binary data along.
  const body = bodyOf(input.text ?? latin1(input.head));
  const command = /^#! ?\/.*/.exec(body)?.[0];
  if (command) return firstKind(INTERPRETERS, command) ?? 'text/x-script';
  if (!input.charset) return mailKind(body);
  const marked = firstKind(MARKS, body);
  // Text under `image/*` or `audio/*` is admitted with pictures and sounds, so it must not bring a page along.
  if (marked) return !(/^(?:m3u|xpm|dxf)/.test(marked) && CODE.test(body)) && marked;
  return jsonKind(body, input) || mailKind(body) || tableKind(body, input.complete);
}

export const textDetector: FileTypeDetector = detectorOf('text', identify);
