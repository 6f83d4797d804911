const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g;

/** Spreadsheets copy cells with tabs between them, and quote one that holds a line break. */
export function blockOf(text: string): string[][] {
  const lines: string[][] = [[]];
  for (const [, quoted, plain = '', end] of text.replace(/\r\n?/g, '\n').replace(/\n$/, '').matchAll(CELL)) {
    lines.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s*\n\s*/g, ' ').trim());
    if (end === '') break;
    if (end === '\n') lines.push([]);
  }
  return lines;
}

/** The pasted block, if it has several cells. A browser would join those with spaces, and 100 200 is one number in French. */
export function pastedBlock(event: {
  clipboardData: { getData: (type: string) => string };
  preventDefault: () => void;
}): string[][] | null {
  const block = blockOf(event.clipboardData.getData('text/plain'));
  if (block.flat().length < 2) return null;
  event.preventDefault();
  return block;
}

export const ONE_CELL_ONLY = 'That was several cells, and this takes one';
