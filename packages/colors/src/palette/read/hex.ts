import { quote } from '../error.ts';
import { checkCount } from '../limits.ts';
import type { Palette } from '../types.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { contentLines } from './lines.ts';
import { parseArgb, parseColor } from './values.ts';

const ROW = /^(#|0x)?([\da-f]{6}|[\da-f]{8})\s*(?:(?:;\s*[^\s#]|\/\/).*|[;,])?$/is;
const COMMENT = /^(?:;|\/\/|#(?:\s|$))/;

interface Survey {
  bareRows: number;
  hashRows: number;
  otherRows: number;
  hasSemicolonComment: boolean;
  namesPaintNet: boolean;
  /** The first line of 8 digits with no hash sign, which could have its alpha at either end. */
  ambiguous: { digits: string; line: number } | null;
  /** Paint.NET always writes 8 digits. */
  hasSixDigits: boolean;
  startOpaque: number;
  endOpaque: number;
}

/** Reads one hex color a line: a .hex file or a Paint.NET palette. Gives null if the text is neither. */
export function readHexLines(text: string, extension: string): Palette | null {
  const survey = surveyLines(text);
  const isHex = survey.namesPaintNet || survey.otherRows === 0 || survey.bareRows >= survey.otherRows;
  if (!isHex) return null;

  const palette = new PaletteBuilder();
  const alphaFirst = isAlphaFirst(survey, extension, palette);
  for (const [content, line] of contentLines(text)) {
    if (COMMENT.test(content)) continue;
    const row = ROW.exec(content);
    if (row) {
      palette.add(null, null, alphaFirst ? parseArgb(row[2]) : parseColor(`#${row[2]}`), line);
    } else {
      const color = parseColor(content);
      const reason = `${quote(content)} is not 6 or 8 hex digits.`;
      palette.add(null, null, color instanceof Failure ? new Failure(reason) : color, line);
    }
  }
  return palette.build(alphaFirst ? 'paintnet' : 'hex');
}

function surveyLines(text: string): Survey {
  const survey: Survey = {
    bareRows: 0,
    hashRows: 0,
    otherRows: 0,
    hasSemicolonComment: false,
    namesPaintNet: false,
    ambiguous: null,
    hasSixDigits: false,
    startOpaque: 0,
    endOpaque: 0,
  };
  for (const [content, line] of contentLines(text)) {
    const row = ROW.exec(content);
    if (row) {
      const [, prefix, digits] = row;
      if (prefix === '#') survey.hashRows++;
      else survey.bareRows++;
      checkCount(survey.hashRows + survey.bareRows, line);
      survey.hasSixDigits ||= digits.length === 6;
      if (prefix === '#' || digits.length !== 8) continue;
      survey.ambiguous ??= { digits, line };
      if (/^ff/i.test(digits)) survey.startOpaque++;
      if (/ff$/i.test(digits)) survey.endOpaque++;
    } else if (!COMMENT.test(content)) {
      survey.otherRows++;
    } else if (content.startsWith(';')) {
      survey.hasSemicolonComment = true;
      survey.namesPaintNet ||= /paint\.net|aarrggbb/i.test(content);
    }
  }
  return survey;
}

/** Paint.NET writes AARRGGBB where .hex has RRGGBBAA. Without its comments, only a guess tells them apart. */
function isAlphaFirst(survey: Survey, extension: string, palette: PaletteBuilder): boolean {
  const { ambiguous, startOpaque, endOpaque } = survey;
  if (survey.namesPaintNet) return true;
  if (!ambiguous || extension === 'hex') return false;
  if (survey.hasSemicolonComment) return true;
  if (survey.hasSixDigits) return false;
  const alphaFirst = startOpaque === endOpaque ? extension === 'txt' : startOpaque > endOpaque;
  const choice = alphaFirst
    ? 'AARRGGBB, as in Paint.NET. For RRGGBBAA, put # before each color.'
    : 'RRGGBBAA. For AARRGGBB, begin the file with the line "; Paint.NET".';
  palette.warn(
    'alpha',
    `${quote(ambiguous.digits)} may have its alpha first or last. It was read as ${choice}`,
    ambiguous.line,
  );
  return alphaFirst;
}
