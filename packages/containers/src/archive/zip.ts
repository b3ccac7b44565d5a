import { type Budget, damaged } from '../content/budget.js';
import { type Content, type Member, toRange } from '../content/content.js';
import { ZipReader } from '../zip/zip-reader.js';

export async function* zipMembers(content: Content, budget: Budget): AsyncGenerator<Member> {
  const zip = await ZipReader.open(await toRange(content, budget), budget);
  for (const entry of zip.entries) {
    // One result says so, not one for each member that is left.
    zip.overlap.check();
    budget.spend('members', 1);
    const { name: path, size } = entry;
    if (!path.endsWith('/') || size > 0) yield { path, size, open: () => zip.contentOf(entry) };
  }
  if (!zip.isComplete) throw damaged('its central directory breaks off');
}
