/** Prints a Markdown table whose columns line up. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const [header = [], ...body] = rows;
  const widths = header.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  console.log([line(header), line(widths.map((width) => '-'.repeat(width))), ...body.map(line), ''].join('\n'));
}

export const percent = (part: number, whole: number, digits = 1): string =>
  `${((100 * part) / (whole || 1)).toFixed(digits)}%`;
