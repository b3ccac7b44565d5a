import { MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { hasNoPage, holdsNoPage } from '../syntax/page.js';

const PIXMAP_COMMENT = /\/\*.*?(?:\*\/|$)|\/\/[^\n]*/gs;
/** A C array of strings whose first gives the size, or as much of that as the file holds. */
const PIXMAP_START = /^[\w\s*]{0,200}(?:$|\[[\s\d]*(?:$|\][\w\s]{0,32}(?:$|=\s*(?:$|\{\s*(?:$|"\s*(?:$|\d))))))/;
const PIXMAP_CHARACTERS = 4096;

function checkPixmap(sample: TextSample): boolean {
  if (!hasNoPage(sample)) return false;
  const opening = sample.body.slice(0, PIXMAP_CHARACTERS);
  if (opening[0] === '!') return /^! XPM2(?: C)?\s*(?:$|[\d!/])/.test(opening);
  const code = opening
    .replace(PIXMAP_COMMENT, '')
    .replace(/^#[ \t]*(?:if|define|include|pragma|else|endif).*/gm, '')
    .trim();
  return (
    PIXMAP_START.test(code) &&
    ('static const char'.startsWith(code.slice(0, 6)) || /\bc(?:har|onst)|CONST/.test(code.slice(0, 64)))
  );
}

export const graphics: readonly TextFormat[] = [
  {
    mime: 'image/x-xpixmap',
    description: 'X pixmap',
    extensions: ['xpm'],
    aliases: ['image/x-xpm'],
    opens: ['/* XPM */', '/*XPM*/', '! XPM2'],
    comments: ['//'],
    check: checkPixmap,
  },
  {
    mime: 'image/x-xbitmap',
    description: 'X bitmap',
    extensions: ['xbm'],
    aliases: ['image/x-xbm'],
    opens: '#define',
    comments: ['//'],
    pattern: /^#define[ \t]+\S*width[ \t]+\d+\s+#define[ \t]+\S*height[ \t]+\d/,
    contains: /bits ?\[[\s\d]{0,16}(?:$|\]\s{0,16}(?:$|[=A-Z_][\w\s=]{0,48}(?:$|\{\s{0,80}(?:$|[\d}/]))))/,
    check: hasNoPage,
  },
  {
    mime: 'image/x-xfig',
    description: 'Xfig drawing',
    extensions: ['fig'],
    aliases: ['application/x-xfig'],
    opens: '#FIG ',
    pattern: /^#FIG \d.*(?:$|\n\s*(?:$|[#\dLPlp]))/,
    check: hasNoPage,
  },
  { mime: 'application/x-tgif', description: 'Tgif drawing', alsoNamed: ['obj'], opens: '%TGIF ' },
  {
    mime: 'image/x-skencil',
    description: 'Skencil drawing',
    extensions: ['sk', 'sk1'],
    ...MARK_OPTIONAL,
    opens: ['##Sketch ', '##sK1 '],
    fits: holdsNoPage,
    check: hasNoPage,
  },
  {
    mime: 'image/x-applix-graphics',
    description: 'Applix Graphics image',
    extensions: ['ag'],
    opens: '*BEGIN GRAPHICS',
    check: hasNoPage,
  },
  { mime: 'application/x-gimp-palette', description: 'GIMP palette', alsoNamed: ['gpl'], opens: 'GIMP Palette\n' },
  { mime: 'application/x-gimp-gradient', description: 'GIMP gradient', extensions: ['ggr'], opens: 'GIMP Gradient\n' },
  {
    mime: 'application/x-it87',
    description: 'IT8.7 colour target',
    extensions: ['it87'],
    opens: 'IT8.7/',
    pattern: /^IT8\.7\/\d *\n/,
  },
  {
    mime: 'application/x-ccmx',
    description: 'Colour correction matrix',
    extensions: ['ccmx'],
    opens: 'CCMX',
    pattern: /^CCMX *\n/,
  },
  {
    mime: 'application/x-font-bdf',
    description: 'BDF bitmap font',
    alsoNamed: ['bdf'],
    opens: 'STARTFONT ',
    pattern: /^STARTFONT +\d/,
  },
  {
    mime: 'application/x-font-adobe-metric',
    description: 'Adobe font metrics',
    extensions: ['afm'],
    aliases: ['application/x-font-afm'],
    opens: ['StartFontMetrics ', 'StartCompFontMetrics ', 'StartMasterFontMetrics '],
  },
  {
    mime: 'application/vnd.font-fontforge-sfd',
    description: 'FontForge font source',
    extensions: ['sfd'],
    ...MARK_OPTIONAL,
    opens: 'SplineFontDB:',
  },
];
