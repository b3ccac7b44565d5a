import { isLanguage, labelOfName } from './labels.js';

export interface Document {
  label: string;
  path: string;
  text: string;
  /** Cut out of another file, so not fit to measure with. */
  isExcerpt?: boolean;
}

const MIN_EXCERPT = 150;
const TRANSLATED_CHARACTERS = 2500;
const FENCE = /^```(\w+)\n([\s\S]*?)^```/gm;
const R_EXAMPLES = /^\\examples\{\n([\s\S]*?)^\}\s*(?:^\\|(?![\s\S]))/m;
const SHEBANG = /^#!.*?\b(sh|bash|perl|python|ruby|tclsh|lua)[\d.]*\b.*\n/;

/** Code in Markdown fences adds authors and short samples. Shell fences are left out, as most are transcripts. */
function* fencedCode({ path, text }: Document): Generator<Document> {
  for (const { 1: name = '', 2: code = '', index } of text.matchAll(FENCE)) {
    const label = labelOfName(name.toLowerCase());
    if (!label || !isLanguage(label) || label === 'shell' || code.length < MIN_EXCERPT || /^\S*[$>] /m.test(code))
      continue;
    yield { label, path: `${path}#${index}`, text: code, isExcerpt: true };
  }
}

/** The longer translations of a gettext catalogue, as prose in its language. */
function translatedProse(path: string, catalogue: string): Document {
  const messages = [...catalogue.matchAll(/^msgstr ((?:".*"\n)+)/gm)].slice(1);
  const sentences = messages
    .map(([, lines = '']) => lines.replace(/^"|"$/gm, '').replace(/\\n/g, '').trim())
    .filter((sentence) => sentence.length > 50 && !/[<%\\]/.test(sentence));
  return {
    label: '-prose',
    path: `${path}#prose`,
    text: sentences.join('\n\n').slice(0, TRANSLATED_CHARACTERS),
    isExcerpt: true,
  };
}

/** What else a file holds to learn from. `label` is the file's own, if it has one. */
export function* excerptsOf(path: string, text: string, label: string | undefined): Generator<Document> {
  if (label === 'markdown') yield* fencedCode({ label, path, text });
  if (path.endsWith('.po')) yield translatedProse(path, text);
  // Packages hold libraries, but people mostly write scripts, which these two are like.
  const examples = path.endsWith('.Rd') && R_EXAMPLES.exec(text)?.[1];
  if (examples && examples.length >= MIN_EXCERPT) yield { label: 'r', path, text: examples, isExcerpt: true };
  const [line, interpreter = ''] = (!label && SHEBANG.exec(text)) || [];
  const scripted = labelOfName(interpreter);
  if (line && scripted && !/\bexec\b/.test(text.slice(0, 300)))
    yield { label: scripted, path, text: text.slice(line.length), isExcerpt: true };
}
