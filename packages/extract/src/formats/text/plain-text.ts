import type { ExtractorInput, Sink } from '../../extractor.js';

const PROSE = /^text\/(plain|markdown|x-markdown|x-rst|prs\.fallenstein\.rst|asciidoc|org|vtt)$|subrip/;

/** Source code and data become a code block in Markdown. */
export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  if (!input.wantsText) return;
  const text = await input.text();
  if (PROSE.test(input.type.mime)) sink.paragraph(text);
  else sink.preformatted(text);
}
