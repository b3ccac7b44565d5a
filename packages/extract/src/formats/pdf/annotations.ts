// ISO 32000-1, 12.5 (annotations) and 12.7 (interactive forms).
import type { Sink } from '../../extractor.js';
import { withoutEntities } from '../xml/tokenizer.js';
import type { PdfDocument } from './document.js';

const SUBTYPE = { link: 2, popup: 16, fileAttachment: 17, widget: 20 };
const FIELD = { pushButton: 1, checkBox: 2, radioButton: 3, signature: 7 };
const HIDDEN = 1 << 1;
const PASSWORD_FIELD = 1 << 13;

/** Rich text is XHTML. */
const withoutTags = (xhtml: string): string =>
  withoutEntities(xhtml.replace(/<\/p>|<br\s*\/>/g, '\n').replace(/<[^<>]*>/g, ''));

function fieldText({ pdfium, form, seenFields }: PdfDocument, widget: number): string {
  const { api } = pdfium;
  const type = api.FPDFAnnot_GetFormFieldType(form, widget);
  if (type < 0 || type === FIELD.pushButton || type === FIELD.signature) return '';
  if (api.FPDFAnnot_GetFormFieldFlags(form, widget) & PASSWORD_FIELD) return '';
  const text = (get: typeof api.FPDFAnnot_GetFormFieldName): string =>
    pdfium.text((buffer, size) => get(form, widget, buffer, size)).trim();
  const [name, value] = [text(api.FPDFAnnot_GetFormFieldName), text(api.FPDFAnnot_GetFormFieldValue)];
  const isUnticked = (type === FIELD.checkBox || type === FIELD.radioButton) && value === 'Off';
  if (!value || isUnticked || seenFields.has(`${name}\0${value}`)) return '';
  seenFields.add(`${name}\0${value}`);
  const label = text(api.FPDFAnnot_GetFormFieldAlternateName) || name;
  return label ? `${label.replace(/:$/, '')}: ${value}` : value;
}

/** Comments, free text and the values of form fields. Attached files are kept for later. */
export function writeAnnotations(document: PdfDocument, page: number, sink: Sink): void {
  const { pdfium } = document;
  const { api } = pdfium;
  const count = api.FPDFPage_GetAnnotCount(page);
  for (let index = 0; index < count; index++) {
    const annotation = api.FPDFPage_GetAnnot(page, index);
    if (!annotation) continue;
    try {
      const subtype = api.FPDFAnnot_GetSubtype(annotation);
      const isRepeat = subtype === SUBTYPE.popup && api.FPDFAnnot_HasKey(annotation, 'Parent');
      if (subtype === SUBTYPE.link || isRepeat || api.FPDFAnnot_GetFlags(annotation) & HIDDEN) continue;
      if (subtype === SUBTYPE.fileAttachment) document.keepAttachment(api.FPDFAnnot_GetFileAttachment(annotation));
      const value = (key: string): string =>
        pdfium.text((buffer, size) => api.FPDFAnnot_GetStringValue(annotation, key, buffer, size));
      if (subtype === SUBTYPE.widget) sink.paragraph(fieldText(document, annotation));
      else sink.paragraph(value('Contents') || withoutTags(value('RC')));
    } finally {
      api.FPDFPage_CloseAnnot(annotation);
    }
  }
}
