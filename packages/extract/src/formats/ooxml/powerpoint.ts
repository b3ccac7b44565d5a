// PresentationML (ECMA-376 Part 1, 19).
import { type Blocks, Cell, Deferred } from '../shared/blocks.js';
import type { XmlElement } from '../xml/element.js';
import { officeExtractor } from './document.js';
import { Graphics, writeTextBody } from './drawing.js';
import type { Package, Part } from './package.js';

/** A slide, its notes, its layout or its master. */
interface Sheet {
  root: XmlElement;
  graphics: Graphics;
}

const TITLES = ['title', 'ctrTitle'];
/** The placeholders that take the master's style for body text. */
const BODIES = ['body', 'obj', 'subTitle'];
const SLIDE_HEADING_LEVEL = 2;

const placeholderOf = (shape: XmlElement) => shape.child('nvSpPr', 'nvPr', 'ph');
const kindOf = (shape: XmlElement): string | undefined => {
  const placeholder = placeholderOf(shape);
  return placeholder && (placeholder.attribute('type') ?? 'obj');
};
const treeOf = (sheet: Sheet | undefined) => sheet?.root.child('cSld', 'spTree');
const showsMasterShapes = ({ root }: Sheet): boolean => !/^(0|false)$/.test(root.attribute('showMasterSp') ?? '');

async function load(pack: Package, path: string | undefined): Promise<Sheet | undefined> {
  const root = await pack.xml(path);
  return root && { root, graphics: await Graphics.of(await pack.part(path as string)) };
}

function listStylesOf(
  shape: XmlElement,
  layout: Sheet | undefined,
  master: Sheet | undefined,
): (XmlElement | undefined)[] {
  const kind = kindOf(shape);
  if (!kind || !BODIES.includes(kind)) return [];
  const index = placeholderOf(shape)?.attribute('idx');
  const model = treeOf(layout)
    ?.children('sp')
    .find((other) => kindOf(other) && placeholderOf(other)?.attribute('idx') === index);
  return [model?.child('txBody', 'lstStyle'), master?.root.child('txStyles', 'bodyStyle')];
}

function writeSlide(slide: Sheet, layout: Sheet | undefined, master: Sheet | undefined, out: Blocks): void {
  const { graphics } = slide;
  const rest = new Deferred();
  graphics.writeShapes(treeOf(slide), rest, (shape) => {
    graphics.part.pack.input.checkpoint();
    const body = shape.child('txBody');
    if (!TITLES.includes(kindOf(shape) ?? ''))
      return writeTextBody(body, graphics.part, rest, listStylesOf(shape, layout, master));
    const title = new Cell();
    writeTextBody(body, graphics.part, title);
    out.heading(title.take(), SLIDE_HEADING_LEVEL);
  });
  rest.writeTo(out);
  // The placeholders of a layout or master hold only prompts; its other shapes show on the slide.
  const behind = !layout || !showsMasterShapes(slide) ? [] : showsMasterShapes(layout) ? [layout, master] : [layout];
  for (const sheet of behind) writeShapesBut(sheet, out, (kind) => kind !== undefined);
}

function writeShapesBut(sheet: Sheet | undefined, out: Blocks, isLeftOut: (kind: string | undefined) => boolean): void {
  sheet?.graphics.writeShapes(treeOf(sheet), out, (shape) => {
    if (!isLeftOut(kindOf(shape))) writeTextBody(shape.child('txBody'), sheet.graphics.part, out);
  });
}

async function writeComments(slide: Part, out: Blocks): Promise<void> {
  for (const path of slide.related('comments')) {
    for (const comment of (await slide.pack.xml(path))?.all('cm') ?? []) {
      out.paragraph(comment.child('text')?.text ?? '');
      for (const post of [comment, ...comment.all('reply')]) writeTextBody(post.child('txBody'), undefined, out);
    }
  }
}

async function readPresentation(main: Part): Promise<void> {
  const { pack } = main;
  const { sink } = pack;
  const root = await pack.xml(main.path);
  const listed = root
    ?.child('sldIdLst')
    ?.children('sldId')
    .map((slide) => main.pathOf(slide));
  const paths = root?.name === 'sld' ? [main.path] : (listed ?? main.related('slide'));
  sink.metadata({ pages: paths.length });
  if (!pack.input.wantsText) return;

  const shared = new Map<string | undefined, Sheet | undefined>();
  const parentOf = async (sheet: Sheet | undefined, kind: string): Promise<Sheet | undefined> => {
    const [path] = sheet?.graphics.part.related(kind) ?? [];
    if (!shared.has(path)) shared.set(path, await load(pack, path));
    return shared.get(path);
  };
  for (const [index, path] of paths.entries()) {
    sink.page();
    if (!path || !pack.has(path)) sink.warn('damaged', `Slide ${index + 1} is missing`);
    const slide = await load(pack, path);
    if (!slide) continue;
    const layout = await parentOf(slide, 'slideLayout');
    writeSlide(slide, layout, await parentOf(layout, 'slideMaster'), sink);
    const { part } = slide.graphics;
    writeShapesBut(await load(pack, part.related('notesSlide')[0]), sink, (kind) => kind === 'sldNum');
    await writeComments(part, sink);
  }
}

export const extract = officeExtractor(['ppt/presentation.xml'], readPresentation);
