import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['image/x-xpixmap', '/* XPM */\nstatic char *a[] = {\n"1 1 1 1",\n'],
  ['image/x-xbitmap', '#define a_width 8\n#define a_height 1\nstatic char a_bits[] = { 0x00 };\n'],
  ['image/x-xfig', '#FIG 3.2\nLandscape\n'],
  ['application/x-tgif', '%TGIF 4.2\n'],
  ['image/x-skencil', '##Sketch 1 2\ndocument()\n'],
  ['image/x-applix-graphics', '*BEGIN GRAPHICS VERSION=420/420\n'],
  ['application/x-gimp-palette', 'GIMP Palette\n0 0 0 Black\n'],
  ['application/x-gimp-gradient', 'GIMP Gradient\nName: A\n'],
  ['application/x-it87', 'IT8.7/1\nORIGINATOR "A"\n'],
  ['application/x-ccmx', 'CCMX\nDESCRIPTOR "A"\n'],
  ['application/x-font-bdf', 'STARTFONT 2.1\nFONT a\n'],
  ['application/x-font-adobe-metric', 'StartFontMetrics 4.1\nFontName A\n'],
  ['application/vnd.font-fontforge-sfd', 'SplineFontDB: 3.2\nFontName: A\n'],
  [
    'image/x-xpixmap',
    '/* XPM */\n/* Drawn by Ann */\nstatic const char * const a_xpm[] =\n{\n/* size */\n"2 1 1 1",\n"< c red",\n"<<"};\n',
    'comments, and pixels like tags',
  ],
  ['image/x-xpixmap', '! XPM2\n1 1 1 1\na c #000000\na\n', 'version 2'],
];
