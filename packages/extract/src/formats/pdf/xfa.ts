// XML Forms Architecture 3.3. A dynamic form has no pages of its own: its labels and values are XML.
import type { Sink } from '../../extractor.js';
import { salvaging } from '../shared/salvage.js';
import type { XmlElement } from '../xml/element.js';
import { parseXml } from '../xml/parse.js';
import type { PdfDocument } from './document.js';

const MAX_PACKETS = 64;

function writeLabels(element: XmlElement, sink: Sink): void {
  if (element.name === 'draw' || element.name === 'caption') {
    const value = element.child('value');
    const paragraphs = value?.all('p') ?? [];
    for (const block of paragraphs.length > 0 ? paragraphs : (value?.children('text') ?? []))
      sink.paragraph(block.text);
  } else for (const child of element.elements) writeLabels(child, sink);
}

function writeValues(element: XmlElement, sink: Sink): void {
  const { elements } = element;
  for (const child of elements) writeValues(child, sink);
  const isPicture = element.attribute('contentType')?.startsWith('image/');
  if (elements.length === 0 && element.text.trim() && !isPicture) sink.paragraph(`${element.name}: ${element.text}`);
}

export async function writeXfa({ pdfium, handle, input, seenFields }: PdfDocument, sink: Sink): Promise<void> {
  const { api, scratch } = pdfium;
  // A static form has the same text in its pages and fields.
  if (seenFields.size > 0) return;
  const count = Math.min(api.FPDF_GetXFAPacketCount(handle), MAX_PACKETS);
  const packets: Uint8Array[] = [];
  for (let index = 0; index < count && api.FPDF_GetXFAPacketContent(handle, index, 0, 0, scratch); index++) {
    const size = pdfium.result(0, 'i32') >>> 0;
    input.countUnpacked(size);
    packets.push(pdfium.bytes(size, (buffer) => api.FPDF_GetXFAPacketContent(handle, index, buffer, size, scratch)));
  }
  if (packets.length === 0) return;
  await salvaging("The PDF's XFA form", sink, async () => {
    const form = await parseXml(packets, input);
    for (const template of form.children('template')) writeLabels(template, sink);
    for (const data of form.child('datasets')?.children('data') ?? []) writeValues(data, sink);
  });
}
