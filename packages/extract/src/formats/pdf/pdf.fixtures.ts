export interface PdfOptions {
  /** Entries of the information dictionary, the catalogue and each page, as PDF writes them. */
  info?: string;
  catalogue?: string;
  page?: string;
  trailer?: string;
  /** Further objects, numbered from 5. */
  objects?: string[];
}

export const pdfStream = (data: string, entries = '') =>
  `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;

export const shown = (text: string, y = 700, size = 12, x = 72) => `BT /F1 ${size} Tf ${x} ${y} Td (${text}) Tj ET\n`;

/** A PDF with one page for each content stream. */
export function pdf(
  contents: string[],
  { info = '', catalogue = '', page = '', trailer = '', objects = [] }: PdfOptions = {},
) {
  const first = 5 + objects.length;
  const all = [
    `<< /Type /Catalog /Pages 2 0 R ${catalogue} >>`,
    `<< /Type /Pages /Count ${contents.length} /Kids [${contents.map((_, index) => `${first + 2 * index} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    `<< ${info} >>`,
    ...objects,
    ...contents.flatMap((content, index) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Resources << /Font << /F1 3 0 R >> >> /Contents ${first + 2 * index + 1} 0 R ${page} >>`,
      pdfStream(content),
    ]),
  ];
  let file = '%PDF-1.7\n';
  let index = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n`;
  all.forEach((object, at) => {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<< /Size ${all.length + 1} /Root 1 0 R /Info 4 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + end, 'latin1');
}
