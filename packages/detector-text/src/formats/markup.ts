import type { DetectionInput, Finding } from '@filesniff/core';
import { skipPast, skipSpace } from '../comments.js';
import { MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { carriesPage, holdsNoPage } from '../syntax/page.js';
import { SCRIPT } from './scripts.js';

const HTML = 'text/html';
const HTA = 'application/hta';
const SAMI = 'application/x-sami';
const ASX = 'audio/x-ms-asx';
const MRML = 'text/x-mrml';
const SCRIPTLET = 'text/scriptlet';
const COMPONENT = 'text/x-component';

/** Markup that looks like XML, but that its writers do not keep well-formed. */
const TYPES_BY_ROOT = new Map([
  ['sami', SAMI],
  ['asx', ASX],
  ['mrml', MRML],
  ['scriptlet', SCRIPTLET],
  ['public:component', COMPONENT],
  ['public:attach', COMPONENT],
  ['hta:application', HTA],
]);

const DOCUMENT_TAGS = /^(?:html|head|body|frameset)$/;
/** The first line is what browsers sniff (WHATWG MIME Sniffing, "identifying a resource with an unknown MIME type"). */
const FRAGMENT_TAGS = new RegExp(
  '^(?:script|iframe|h1|div|font|table|a|style|title|b|br|p|' +
    'h[2-6]|meta|link|base|span|img|ul|ol|li|dl|form|input|button|select|textarea|center|pre|hr|i|em|strong|tr|td|' +
    'blockquote|section|article|nav|header|footer|main|aside|figure|details|noscript|object|embed|video|audio|canvas)$',
);
const TAG = /<([a-z][\w:-]{0,40})(?:[\s/>]|$)/iy;
const ANY_TAG = /<(?:[a-z/?%]|!doctype)/i;
const DOCTYPE = /<!doctype\s{0,64}html(?![\w-])/iy;
const ACTIVE_CONTENT =
  /<(?:script|iframe|embed|param)[\s/>]|<object[\s/][^<]{0,400}(?:data|classid|code\w{0,4})\s{0,8}=|\son(?:error|load)\s{0,8}=|=["']?javascript:/i;
/** With less than this left of a cut sample, the first tag may be cut too. */
const TAG_CHARACTERS = 128;

/** Where the first tag is, behind comments and processing instructions. */
function skipProlog(text: string): number {
  let at = 0;
  for (;;) {
    // HTML takes `<!-->` for a whole comment.
    if (text.startsWith('<!--', at)) at = skipSpace(text, skipPast(text, '-->', at + 2));
    else if (text.startsWith('<?', at)) at = skipSpace(text, skipPast(text, '>', at));
    else return at;
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const asPage = (text: string, confidence: Finding['confidence']): Finding => ({
  mime: /<hta:application[\s/>]/i.test(text) ? HTA : HTML,
  confidence,
});

/** A heading, a fence, a link or a tag in backticks. */
const MARKDOWN =
  /\n(?:#{1,6} \S| {0,3}(?:```|~~~)|={3,}\n)|[\w!?.]\]\((?:https?:|[./#])|[ \n(]`<\/?[a-z][^`\n]{0,200}`[ .,;:)\n]|\n\n(?: {4}|\t)<[^\n]{1,400}\n(?:(?: {4}|\t).{0,400}\n){0,16}(?:\n[A-Z]|$)/;
/** Server tags, the blocks of template languages, and what the script of a Svelte or Vue component declares. */
const TEMPLATE =
  /<\?(?:php\b|=)|<%|\{[{%#]|<script[^>]{0,80}\s(?:lang=|setup|context=|module)|<template[\s>]|[>=]\{[\w$.]{1,64}\}[\s<>]/;

/** Markdown and templates open with tags too, so their name may win, but not over a bare page that runs code. */
function asFragment(text: string): Finding {
  return asPage(text, ACTIVE_CONTENT.test(text) && !MARKDOWN.test(text) && !TEMPLATE.test(text) ? 'likely' : 'guess');
}

/** Site generators let Markdown set its metadata in a `head` element. */
function isHeadOfArticle(text: string): boolean {
  const end = text.indexOf('</head>');
  if (end < 0) return false;
  const rest = text.slice(end + '</head>'.length);
  return !/<body[\s>]/i.test(rest) && (MARKDOWN.test(rest) || /^[ \t]*\n\n[^\s<]/.test(rest));
}

function checkMarkup(sample: TextSample): Finding | undefined {
  const { body } = sample;
  const at = skipProlog(body);
  if (body.length - at < TAG_CHARACTERS) sample.askForMore();
  if (matchAt(DOCTYPE, body, at)) return asPage(body, 'certain');
  const tag = matchAt(TAG, body, at)?.[1]?.toLowerCase() ?? '';
  const mime = TYPES_BY_ROOT.get(tag);
  if (mime === ASX && carriesPage(body)) return asPage(body, 'likely');
  if (mime) return { mime };
  if (DOCUMENT_TAGS.test(tag)) return asPage(body, tag === 'head' && isHeadOfArticle(body) ? 'guess' : 'certain');
  const opensWithComment = body.startsWith('<!--') && (body[4] === ' ' || body[4] === '>');
  const isNote = opensWithComment && at < body.length && !ANY_TAG.test(body);
  return FRAGMENT_TAGS.test(tag) || (opensWithComment && !isNote) ? asFragment(body) : undefined;
}

const fitsHtml = ({ text = '' }: DetectionInput): boolean =>
  /<[a-z!/%?#]|\{[{%#]|&#?\w{1,32};/i.test(text) || text.trim() === '';

export const markup: readonly TextFormat[] = [
  {
    mime: HTML,
    description: 'HTML document',
    extensions: ['html', 'htm', 'shtml'],
    ...MARK_OPTIONAL,
    fits: fitsHtml,
    opens: '<',
    binaryTail: true,
    check: checkMarkup,
  },
  { mime: HTA, description: 'HTML application', extensions: ['hta'], parent: HTML, ...MARK_OPTIONAL, fits: fitsHtml },
  {
    mime: 'application/x-mozilla-bookmarks',
    description: 'Browser bookmarks',
    aliases: ['application/x-netscape-bookmarks'],
    parent: HTML,
    opens: '<!DOCTYPE NETSCAPE-Bookmark-file-1',
  },
  { mime: SAMI, description: 'SAMI captions', extensions: ['sami'], alsoNamed: ['smi'] },
  {
    mime: ASX,
    description: 'Windows Media playlist',
    extensions: ['asx', 'wax', 'wvx', 'wmx'],
    aliases: ['application/x-ms-asx'],
    ...MARK_OPTIONAL,
    fits: holdsNoPage,
  },
  { mime: MRML, description: 'MRML playlist', extensions: ['mrml', 'mrl'] },
  { mime: SCRIPTLET, description: 'Windows scriptlet', alsoNamed: ['sct', 'wsc'] },
  { mime: COMPONENT, description: 'HTML component', extensions: ['htc'], ...MARK_OPTIONAL },
  {
    mime: 'application/x-php',
    description: 'PHP script',
    extensions: ['php', 'phtml'],
    aliases: ['text/x-php', 'application/x-httpd-php'],
    parent: SCRIPT,
    ...MARK_OPTIONAL,
    opens: ['<?php', '<?=', '<? ', '<?\n'],
    pattern: /^<\?(?:php\b|=|\s+(?!xml))/i,
    binaryTail: true,
  },
  {
    mime: 'text/x-jsp',
    description: 'JavaServer page',
    extensions: ['jsp'],
    aliases: ['application/x-jsp'],
    ...MARK_OPTIONAL,
    opens: ['<%@', '<%--'],
    contains:
      /<%@\s{0,16}(?:page\s{1,16}(?:language="java"|import|contentType|pageEncoding|session|errorPage)|taglib|include)/,
  },
  {
    mime: 'text/x-asp',
    description: 'Active Server page',
    extensions: ['asp', 'aspx'],
    ...MARK_OPTIONAL,
    opens: '<%@',
    pattern: /^<%@[^%]*language\s?=\s?"?(?:vb|c#|jscript)/i,
  },
  {
    mime: 'application/x-quicktime-media-link',
    description: 'QuickTime media link',
    extensions: ['qtl'],
    // The usual form is XML.
    parent: 'application/xml',
    ...MARK_OPTIONAL,
    opens: ['SMILtext', 'RTSPtext'],
  },
];
