// Written by training/train.mjs. Do not edit.
import type { Alphabet } from '../guess/model.js';

export const ALPHABETS: Readonly<Record<string, Alphabet>> = {
  ar: {
    isLatin: false,
    letters:
      '\u{621}\u{622}\u{623}\u{624}\u{625}\u{626}\u{627}\u{628}\u{629}\u{62a}\u{62b}\u{62c}\u{62d}\u{62e}\u{62f}\u{630}\u{631}\u{632}\u{633}\u{634}\u{635}\u{636}\u{637}\u{638}\u{639}\u{63a}ـ\u{641}\u{642}\u{643}\u{644}\u{645}\u{646}\u{647}\u{648}\u{649}\u{64a}\u{64b}\u{64d}\u{64e}\u{64f}\u{650}\u{651}\u{652}',
    singles: "/1+1--')))-+++)-)-)-+--/+-3+++())+)/(/7313-5",
  },
  be: { isLatin: false, letters: 'абвгдежзйклмнопрстуфхцчшыьэюяёіў', singles: "'+)+))-+-))+(+))))+--++-)++-+/)+" },
  bg: { isLatin: false, letters: 'абвгдежзийклмнопрстуфхцчшщъьюя', singles: "'+)+)(-+(-))+((+))(+---+--+1/+" },
  ca: { isLatin: true, letters: 'àáçèéíïòóúü', singles: "&/)'('+(&)+" },
  cs: { isLatin: true, letters: 'áéíóúýčďěňřšťůž', singles: '&(&/+((/(-()/+(' },
  cy: { isLatin: true, letters: 'áâéêëîïôöŵŷ', singles: "(&)())'&+(+" },
  da: { isLatin: true, letters: 'áåæéø', singles: '/&&+%' },
  de: { isLatin: true, letters: 'ßáäèéíöüš', singles: '(-%-+-&%/' },
  el: { isLatin: false, letters: 'ΐάέήίαβγδεζηθικλμνξοπρςστυφχψωϊόύώ', singles: '5++++(-++(-)-)))))/())))))-+1+3++-' },
  eo: { isLatin: true, letters: 'ĉĝĥĵŝŭ', singles: "'%+(&&" },
  es: { isLatin: true, letters: '¡¿áéíñóúü', singles: "++&'&(%(-" },
  et: { isLatin: true, letters: 'áäéõöüšž', singles: '/%/&(&++' },
  fa: {
    isLatin: false,
    letters:
      '\u{621}\u{622}\u{623}\u{624}\u{626}\u{627}\u{628}\u{62a}\u{62b}\u{62c}\u{62d}\u{62e}\u{62f}\u{630}\u{631}\u{632}\u{633}\u{634}\u{635}\u{636}\u{637}\u{638}\u{639}\u{63a}\u{641}\u{642}\u{643}\u{644}\u{645}\u{646}\u{647}\u{648}\u{64a}\u{64b}\u{64e}\u{64f}\u{650}\u{651}\u{679}\u{67e}\u{686}\u{688}\u{691}\u{698}\u{6a9}\u{6af}\u{6ba}\u{6be}\u{6c1}\u{6d2}',
    singles: "5-31-'))1+-+)/(+)+-/-/-/+-/))()('33113-+-/11)+//--",
  },
  fi: { isLatin: true, letters: 'áäéöšž', singles: "1#/'-/" },
  fr: { isLatin: true, letters: 'àáâçèéêëíîïôùûœš', singles: '+---(#+//+-+/-/1' },
  ga: { isLatin: true, letters: 'áéíóú', singles: "%'&''" },
  he: {
    isLatin: false,
    letters:
      '\u{5b0}\u{5b4}\u{5b6}\u{5b7}\u{5b8}\u{5b9}\u{5bc}\u{5d0}\u{5d1}\u{5d2}\u{5d3}\u{5d4}\u{5d5}\u{5d6}\u{5d7}\u{5d8}\u{5d9}\u{5da}\u{5db}\u{5dc}\u{5dd}\u{5de}\u{5df}\u{5e0}\u{5e1}\u{5e2}\u{5e3}\u{5e4}\u{5e5}\u{5e6}\u{5e7}\u{5e8}\u{5e9}\u{5ea}',
    singles: "5577573))++('-++'-+)+)+)++/+/++))(",
  },
  'he-visual': {
    isLatin: false,
    letters:
      '\u{5d0}\u{5d1}\u{5d2}\u{5d3}\u{5d4}\u{5d5}\u{5d6}\u{5d7}\u{5d8}\u{5d9}\u{5da}\u{5db}\u{5dc}\u{5dd}\u{5de}\u{5df}\u{5e0}\u{5e1}\u{5e2}\u{5e3}\u{5e4}\u{5e5}\u{5e6}\u{5e7}\u{5e8}\u{5e9}\u{5ea}',
    singles: "))++('-++'-+)+)+)++/+/++))(",
  },
  hr: { isLatin: true, letters: 'áéôćčđšž', singles: "///&%(&'" },
  hu: { isLatin: true, letters: 'áéíóöúüőű', singles: "%&('(+)(+" },
  is: { isLatin: true, letters: 'áæéíðóöøúýþ', singles: "'(+'%'(-())" },
  it: { isLatin: true, letters: 'àáèéìíòùšž', singles: "$+'()+()++" },
  lt: { isLatin: true, letters: 'ąčėęįšūųž', singles: "')&+(&)''" },
  lv: { isLatin: true, letters: 'āčēģīķļņšūž', singles: "%-&+'+))')+" },
  mt: { isLatin: true, letters: 'àċġħż', singles: "+'&%&" },
  nl: { isLatin: true, letters: 'áâäçèéëïóöü', singles: '++++(%&(+()' },
  pl: { isLatin: true, letters: 'áéóąćęłńśźż', singles: "1/''('&)'+(" },
  pt: { isLatin: true, letters: 'àáâãçéêíóôõú', singles: "-'+&&()()+))" },
  ro: { isLatin: true, letters: 'áâéíîăčşšţ', singles: "/)/1($/'/&" },
  ru: { isLatin: false, letters: 'абвгдежзийклмнопрстуфхцчшщъыьэюяё', singles: '(+)++(-+(+)))((+)))+---+--3++/-+/' },
  sk: { isLatin: true, letters: 'áäéíóôúýčďĺľňŕšťž', singles: '&-((+-)((-/)+1()(' },
  sl: { isLatin: true, letters: 'éćčšž', singles: '//$%&' },
  sq: { isLatin: true, letters: 'çéë', singles: ')1#' },
  sr: { isLatin: false, letters: 'абвгдежзиклмнопрстуфхцчшђѓѕјљњћќџ', singles: "'+)+)(-+()++(()))()-/-+-113+/-/11" },
  sv: { isLatin: true, letters: 'áäåéíö', singles: '/$&-/%' },
  th: {
    isLatin: false,
    letters:
      'กขคฆงจฉชซญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลวศษสหฬอฮะ\u{e31}าำ\u{e34}\u{e35}\u{e36}\u{e37}\u{e38}\u{e39}เแโใไๆ\u{e47}\u{e48}\u{e49}\u{e4a}\u{e4b}\u{e4c}',
    singles: ')++5)+1+-/35135-++-+/)++-3-//)+)3)+//++5)1+))-++/+++)+--+3-))17+',
  },
  tr: { isLatin: true, letters: 'áâçéíöüğış', singles: "1/(11('(%'" },
  uk: { isLatin: false, letters: 'абвгдежзийклмнопрстуфхцчшщьюяєіїґ', singles: '(+)+))-+)+)))((+))))---+-/+-+-)/3' },
  vi: {
    isLatin: true,
    letters: 'àáâèéêíóôùúüăđơư\u{300}\u{301}\u{303}\u{309}\u{323}',
    singles: "))(/-(++(--3)))((()('",
  },
  west: { isLatin: true, letters: 'ßàáâãäåæçèéêëíîïðñóôõöøúüš', singles: "-+(-)')+)+&+-)//-+(--(++)/" },
};
