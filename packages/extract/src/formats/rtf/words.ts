const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    line: '\n',
    tab: '\t',
    emdash: '—',
    endash: '–',
    emspace: '\u2003',
    enspace: '\u2002',
    qmspace: '\u2005',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    zwj: '\u200d',
    zwnj: '\u200c',
    '~': '\xa0',
    _: '\u2011',
  }),
);

export const CODE_PAGES: ReadonlyMap<string, number> = new Map(
  Object.entries({ ansi: 1252, mac: 10000, pc: 437, pca: 850 }),
);

/** Destinations that show nothing, and that need not be marked `\*`. */
export const UNSHOWN = words(
  'colortbl pict nonshppict shprslt listtable listoverridetable revtbl filetbl rsidtbl xe tc txe pn nonesttables ' +
    'ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn template private bkmkstart bkmkend mmathPr',
);
/** Destinations that are marked `\*` and hold text, or groups that do. */
export const TRANSPARENT = words('shpinst shpgrp do mmath moMath moMathPara nesttableprops');
export const MARGINS = words('header headerl headerr headerf footer footerl footerr footerf');
export const PARAGRAPH_ENDS = words('par sect page column nestcell');
export const FACTS = words('title author subject keywords doccomm operator company manager category');
export const DATES = words('creatim revtim');
export const DATE_PARTS = ['yr', 'mo', 'dy', 'hr', 'min', 'sec'];
