import { bytes, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const dosHeader = layout(28, { 0: bytes('MZ', le16(144), le16(3), le16(0), le16(4)), 24: le16(64) });
const withHeader = (mark: string, offset = 128) =>
  layout(offset + 256, { 0: dosHeader, 60: le32(offset), [offset]: mark });

export const samples: Sample[] = [
  ['application/vnd.microsoft.portable-executable', withHeader('PE\0\0')],
  ['application/vnd.microsoft.portable-executable', withHeader('PE\0\0', 20_000), 'behind a long stub'],
  [
    'application/vnd.microsoft.portable-executable',
    layout(128, { 0: 'MZxxPE\0\0', 60: le32(4) }),
    'overlapping headers',
  ],
  ['application/x-ms-ne-executable', withHeader('NE\x05')],
  ['application/x-lx-executable', withHeader('LE')],
  ['application/x-lx-executable', withHeader('LX'), 'OS/2'],
  ['application/x-dosexec', padded(1168, dosHeader)],
  ['application/x-dosexec', layout(1168, { 0: dosHeader, 60: 'code' }), 'code where the pointer would be'],
];
