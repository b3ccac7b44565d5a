import { hex, layout, le16, le32 } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from '../graphics/header.fixtures.js';

export const samples: Sample[] = [
  ['application/onenote', header(hex('E4525C7B 8CD8 A74D AEB1 5378D02996D3'))],
  ['application/vnd.ms-access', header(le32(256), 'Standard Jet DB')],
  ['application/vnd.ms-access', header(le32(256), 'Standard ACE DB'), '2007 and later'],
  ['application/x-msmoney', header(le32(256), 'MSISAM Database')],
  ['application/vnd.ms-outlook-pst', header('!BDN', le32(1), 'SM', le16(23))],
  ['application/vnd.ms-tnef', header(le32(0x223e9f78))],
  ['application/x-ms-dbx', header(hex('CFAD12FE C5FD746F'))],
  ['application/x-microsoft-rpmsg-message', header(hex('76E80460 C411E386'))],
  ['application/x-activemime', header('ActiveMime')],
  ['application/x-starmail', header('ANCH', le32(2))],
  ['application/vnd.lotus-notes', header(le16(26), le32(1024))],
  ['application/x-mscardfile', header('MGC', le16(3))],
  ['application/x-ms-calendar', header(hex('B5A2B0B3 B3B0A2B5'))],
  ['application/x-ms-journal', header('NB*\0')],
  ['application/x-remarkable-lines', header('reMarkable .lines file, version=6'.padEnd(43))],
  ['application/x-project', 'MPX,Microsoft Project for Windows,4.0,ANSI\r\n10,$,1,2\r\n'],
  ['text/vnd.iptc.anpa', '\x16\x16\x01a0001\x1fwire\r\nr n\x13\x11 story\r\n\x02Text\x03\x04'],
  ['application/x-project', 'MPX,GanttProject,4.0,ANSI\r\n10,$,1,2\r\n', 'from another program'],
  ['application/vnd.ms-access', layout(2048, { 0: 1, 1030: 'Rich\x09' }), 'Access 2'],
];
