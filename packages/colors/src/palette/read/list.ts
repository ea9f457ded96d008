import type { Color } from '../../color/color.ts';
import { checkCount, checkDepth } from '../limits.ts';
import type { Palette } from '../types.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { contentLines } from './lines.ts';
import { looksLikeColor, parseColor } from './values.ts';

/** What stands between commas, semicolons and line ends. */
interface Cell {
  label: string | null;
  words: string[];
  line: number;
}

const SEPARATOR = /[\s"'`“”‘’[\]{}|]/;
const BARE_HEX = /^(?:[\da-f]{6}|[\da-f]{8})$/i;
const BULLET = /^(?:[-*•]|\d+[.)])\s+/;

/** Reads pasted CSS colors, with or without names. Gives null for text that is mostly something else. */
export function readList(text: string): Palette | null {
  const cells: Cell[] = [];
  let sureColors = 0;
  for (const [content, line] of contentLines(
    text.replace(/\/\*.*?(?:\*\/|$)/gm, (c) => (c.endsWith('*/') ? ' ' : c)),
  )) {
    if (/^#(?:\s|$)/.test(content)) continue;
    for (const cell of splitCells(content.replace(BULLET, ''), line)) {
      cells.push(cell);
      for (const word of cell.words) if (looksLikeColor(word)) sureColors++;
      checkCount(Math.max(cells.length, sureColors), line);
    }
  }
  const builder = new PaletteBuilder();
  for (const cell of cells) addCell(builder, cell);
  const palette = builder.build('list');
  const isMostlyColors = palette.swatches.length > 0 && palette.skipped.length <= 2 * palette.swatches.length;
  return isMostlyColors || (sureColors > 0 && sureColors * 2 >= palette.skipped.length) ? palette : null;
}

function* splitCells(content: string, line: number): Generator<Cell, void> {
  let cell: Cell = { label: null, words: [], line };
  let start = 0;
  let depth = 0;
  for (let i = 0; i <= content.length; i++) {
    const character = content[i];
    if (character === '(') checkDepth(++depth, line);
    else if (character === ')' && depth > 0) depth--;
    if (depth > 0 && i < content.length) continue;

    const endsLine = i === content.length || (i === start && content.startsWith('//', i));
    const endsCell = endsLine || character === ',' || character === ';';
    const endsLabel = (character === ':' || character === '=') && cell.label === null;
    if (!endsCell && !endsLabel && !SEPARATOR.test(character)) continue;
    if (i > start) checkCount(cell.words.push(content.slice(start, i)), line);
    start = i + 1;
    // Colors before a colon are colors in their own right, not a name.
    if (endsLabel && !cell.words.some(looksLikeColor)) cell = { label: cell.words.join(' '), words: [], line };
    else if (endsCell || endsLabel) {
      if (cell.words.length > 0) yield cell;
      if (endsLine) return;
      cell = { label: null, words: [], line };
    }
  }
}

function addCell(palette: PaletteBuilder, { label, words, line }: Cell): void {
  const results = words.map(parseWord);
  const failures = results.filter((result) => result instanceof Failure).length;
  const sure = words.filter(looksLikeColor);
  if (failures > 0 && sure.length === 1) {
    // One unmistakable color among other words, as in "Dark red #800000": the words are its name.
    const name = label ?? words.filter((word) => word !== sure[0] && !/^[-–—]$/.test(word)).join(' ');
    palette.add(name || null, null, results[words.indexOf(sure[0])], line);
  } else if (sure.length === 0 && failures * 2 >= words.length) {
    palette.add(label || null, null, parseColor(words.join(' ')), line);
  } else {
    for (const result of results) palette.add(label || null, null, result, line);
  }
}

function parseWord(word: string): Color | Failure {
  // A bare hex color needs a digit, or "facade" would be one.
  return parseColor(BARE_HEX.test(word) && /\d/.test(word) ? `#${word}` : word);
}
