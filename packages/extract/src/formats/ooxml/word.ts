import { withoutRepeats } from '../shared/blocks.js';
import type { XmlElement } from '../xml/element.js';
import type { Wanted } from '../xml/parse.js';
import { officeExtractor } from './document.js';
import { Graphics } from './drawing.js';
import type { Part } from './package.js';
import { isUnshown, NoteMarks, WordStory } from './word-story.js';
import { WordStyles } from './word-styles.js';

const BODY: Wanted = { p: 'whole', tr: 'whole', AlternateContent: 'whole', tbl: 'start', altChunk: 'start' };
const DEFINITIONS: Wanted = { style: 'whole', abstractNum: 'whole', num: 'whole' };
/** The formats that a document may take in as they are, by extension. Word gives HTML no other mark. */
const CHUNK_TYPES: Readonly<Record<string, string>> = { htm: 'text/html', html: 'text/html', mht: 'message/rfc822' };

function isInsideUnshown({ parent }: XmlElement): boolean {
  return parent !== undefined && (isUnshown(parent) || isInsideUnshown(parent));
}

async function embedChunk(main: Part, chunk: XmlElement): Promise<void> {
  const path = main.pathOf(chunk);
  if (!path) return;
  const declaredType = Object.entries(CHUNK_TYPES).find(([extension]) => path.endsWith(`.${extension}`))?.[1];
  await main.pack.sink.embed(() => main.pack.bytes(path), { inline: true, declaredType });
}

async function readDocument(main: Part): Promise<void> {
  const { pack } = main;
  const { sink } = pack;
  if (!pack.input.wantsText) return;
  const [styles, marks] = [new WordStyles(), new NoteMarks()];
  for (const path of main.related('styles', 'numbering')) await pack.each(path, DEFINITIONS, (it) => styles.add(it));
  const storyOf = async (part: Part): Promise<WordStory> => new WordStory(styles, marks, await Graphics.of(part), sink);

  const writeMargins = async (kind: 'header' | 'footer'): Promise<void> => {
    const out = withoutRepeats(sink);
    for (const path of main.related(kind).sort()) {
      const root = await pack.xml(path);
      if (root) (await storyOf(await pack.part(path))).write(root, out);
    }
  };

  await writeMargins('header');
  const body = await storyOf(main);
  for await (const batch of pack.stream(main.path, BODY)) {
    for (const element of batch) {
      if (element.name === 'tbl') sink.endTable();
      else if (element.name === 'altChunk') await embedChunk(main, element);
      else if (!isInsideUnshown(element)) body.write(element, sink);
    }
  }
  sink.endTable();
  for (const path of ['footnotes', 'endnotes', 'comments'].flatMap((kind) => main.related(kind))) {
    const story = await storyOf(await pack.part(path));
    await pack.each(path, { footnote: 'whole', endnote: 'whole', comment: 'whole' }, (note) => {
      if (note.name === 'comment' || marks.of(note) !== undefined) story.write(note, sink);
    });
  }
  await writeMargins('footer');
}

export const extract = officeExtractor(['word/document.xml'], readDocument);
