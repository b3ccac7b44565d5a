import type { HostileInput, Sample } from '#test/sample';
import { hostileText } from '../hostile.fixtures.js';

export const samples: Sample[] = [
  ['text/html', '<!doctype html>\n<title>a</title>'],
  ['text/html', '<html><body><svg xmlns="http://www.w3.org/2000/svg"/></body></html>', 'an inline image'],
  ['text/html', '<?xml version="1.0"?>\n<html><body>a<br></body></html>', 'behind an XML declaration'],
  ['text/html', `<!-- ${'licence '.repeat(3000)}-->\n<html></html>`, 'behind a long comment'],
  ['text/html', `${' '.repeat(9000)}<script>go()</script>`, 'behind much white space'],
  ['text/html', '<div class="card">{{ title }}</div>', 'a fragment'],
  ['text/html', '<script>go()</script>\0\x01\x02', 'with binary data behind it'],
  ['application/hta', '<html><head><HTA:APPLICATION ID="a"></head></html>'],
  ['application/x-mozilla-bookmarks', '<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<TITLE>Bookmarks</TITLE>\n'],
  ['application/x-sami', '<SAMI>\n<BODY><SYNC Start=0><P Class=EN>Hello</BODY></SAMI>'],
  ['audio/x-ms-asx', '<ASX version=3><Entry><Ref href="a.wma?x&y"></entry></asx>'],
  ['text/x-mrml', '<mrml version="1.0">\n<anchor src="a.mrl"/></mrml>'],
  ['text/scriptlet', '<?XML version="1.0"?>\n<scriptlet><registration progid="a"/></scriptlet>'],
  ['text/x-component', '<PUBLIC:COMPONENT>\n<PUBLIC:ATTACH EVENT="onclick"/></PUBLIC:COMPONENT>'],
  ['application/x-php', '<?php\necho 1;\n'],
  ['text/x-jsp', '<%@ page contentType="text/html" %>\n<p>a</p>'],
  ['text/x-asp', '<%@ Language="VBScript" %>\n<p>a</p>'],
  ['application/x-quicktime-media-link', 'RTSPtext\nrtsp://example.com/a.mov\n'],
];

export const hostile: HostileInput[] = [hostileText('white space without end', '', ' \n', 'text/plain', 'textBytes')];
