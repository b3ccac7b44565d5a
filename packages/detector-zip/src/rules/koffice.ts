import type { ZipRule } from '../rule.js';

// These are zips or gzipped tars, so neither is their parent.
function koffice(program: string, extensions: string[], description: string): ZipRule {
  const [mime, registered] = [`application/x-${program}`, `application/vnd.kde.${program}`];
  const conditions = { mimetype: mime, or: [{ mimetype: registered }] };
  return { mime, description, extensions, aliases: [registered], parent: 'application/octet-stream', ...conditions };
}

export const kofficeRules: readonly ZipRule[] = [
  koffice('kword', ['kwd', 'kwt'], 'KWord document'),
  koffice('kspread', ['ksp'], 'KSpread spreadsheet'),
  koffice('kpresenter', ['kpr', 'kpt'], 'KPresenter presentation'),
  koffice('kchart', ['chrt'], 'KChart chart'),
  koffice('kformula', ['kfo'], 'KFormula formula'),
  koffice('kivio', ['flw'], 'Kivio flowchart'),
  koffice('kontour', ['kon'], 'Kontour drawing'),
  koffice('karbon', ['karbon'], 'Karbon drawing'),
  koffice('killustrator', ['kil'], 'KIllustrator drawing'),
];

export const GZIPPED_KOFFICE: ReadonlySet<string> = new Set(kofficeRules.map(({ mime }) => mime));
