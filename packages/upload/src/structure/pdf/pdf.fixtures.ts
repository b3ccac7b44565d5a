import { bytes } from '#test/bytes';

export const CATALOG = '<< /Type /Catalog /Pages 2 0 R >>';

export const stream = (data: string | Uint8Array, entries = `/Length ${data.length}`) =>
  `<< ${entries} >>\nstream\n${bytes(data).toString('latin1')}\nendstream`;

/** `before`, with one more revision. */
export function revised(before: string | Uint8Array, objects: string[], trailer = '') {
  let text = bytes(before).toString('latin1');
  const rows = objects.map((object, index) => {
    const row = `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return row;
  });
  const table = `xref\n0 ${rows.length + 1}\n0000000000 65535 f \n${rows.join('')}`;
  return bytes(
    text,
    table,
    `trailer\n<< /Size ${rows.length + 1} /Root 1 0 R ${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`,
  );
}

export const pdf = (objects: string[] = [], trailer = '') =>
  revised('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n', [CATALOG, ...objects], trailer);
