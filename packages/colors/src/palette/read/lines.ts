/** The lines that are not blank, trimmed, each with its number. */
export function* contentLines(text: string): Generator<[content: string, line: number], void> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const content = text.slice(start, end).trim();
    if (content !== '') yield [content, line];
    start = end + 1;
  }
}

/** Gives the line of an offset. Offsets must come in rising order, which makes the whole pass linear. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let newline = text.indexOf('\n');
  return (offset) => {
    for (; newline >= 0 && newline < offset; line++) newline = text.indexOf('\n', newline + 1);
    return line;
  };
}
