import type { TextBoundaries } from './boundaries.ts';

// Where a line may end. This is the Unicode line breaking algorithm cut down to the pairs of characters that occur in
// running text, with the departures that Chromium makes from it: a line may always end after a space, ASCII has rules
// of its own, and small kana may start a line.

const GLUE = /[\u00a0\u2007\u2011\u202f\u2060\ufeff]/;
const IDEOGRAPH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff9f\uffe2-\uffe4\u{1f000}-\u{1faff}\u{20000}-\u{3ffff}\p{Emoji_Presentation}☀-☃☺❤✈-✍]/u;
const OPENING = /[\p{Ps}¡¿]/u;
const CLOSING = /[\p{Pe}、。，．｡､]/u;
const QUOTE = /["'\p{Pi}\p{Pf}]/u;
/** No line starts with one of these, and a line may end after it. */
const TRAILING = /[!?/！？：；・･々〻ゝゞヽヾ゛゜゠〜‼⁇-⁉…‥؟؛۔]/u;
/** Hyphens and wide spaces: like TRAILING, but a line may end after them whatever follows. */
const SEPARATOR =
  /[-|\u00ad\u058a\u05be\u0964\u0965\u0f0b\u1680\u2000-\u2006\u2008-\u200a\u2010\u2012\u2013\u2027\u3000]/;
const INFIX = /[,.:;،]/;
const PREFIX = /[$+\\£¤¥±№−\u20a0-\u20bf＄￡￥￦]/;
const POSTFIX = /[%¢°‰-‷℃℉％￠]/;
/** Thai, Lao, Burmese and Khmer put no spaces between words, so a dictionary has to find them. */
const UNSPACED = /[\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0ecd\u1000-\u103f\u1780-\u17d3]/;
const DIGIT = /\p{Nd}/u;
const ZERO_WIDTH_SPACE = '\u200b';
const EM_DASH = '—';

/** Whether a character is one of the spaces that hang past the end of a wrapped line. */
export function isHangingSpace(char: string): boolean {
  return char === ' ' || char === '\t' || char === '\u3000';
}

/** The first offset after `from` at which a line may end, or `end`. The range holds no newline. */
export function nextLineBreak(boundaries: TextBoundaries, from: number, end: number): number {
  const { text } = boundaries;
  let earlier = from > 0 ? charAt(text, boundaries.previousGrapheme(from)) : '';
  let before = charAt(text, from);
  for (let at = boundaries.nextGrapheme(from); at < end;) {
    const after = charAt(text, at);
    const next = boundaries.nextGrapheme(at);
    if (UNSPACED.test(before) && UNSPACED.test(after)) {
      if (boundaries.getWordAt(at).start === at) return at;
    } else if (mayBreak(earlier, before, after, charAt(text, next))) {
      return at;
    }
    earlier = before;
    before = after;
    at = next;
  }
  return end;
}

function charAt(text: string, offset: number): string {
  return text.codePointAt(offset)! > 0xffff ? text.slice(offset, offset + 2) : text.charAt(offset);
}

/** Decides for the gap between `before` and `after`. Each argument is the first code point of a grapheme. */
function mayBreak(earlier: string, before: string, after: string, later: string): boolean {
  if (isHangingSpace(after)) return false;
  if (before === ' ' || before === '\t') return true;
  if (before <= '~' && after <= '~') return mayBreakInAscii(earlier, before, after);

  if (after === ZERO_WIDTH_SPACE) return false;
  if (before === ZERO_WIDTH_SPACE) return true;
  if (GLUE.test(before) || OPENING.test(before)) return false;
  if (GLUE.test(after)) return SEPARATOR.test(before);
  if (CLOSING.test(after) || TRAILING.test(after) || SEPARATOR.test(after) || INFIX.test(after)) return false;
  // Only among ideographs does the shape of a quotation mark tell whether it opens or closes.
  if (QUOTE.test(after)) return /\p{Pi}/u.test(after) && isEastAsian(before) && isEastAsian(later);
  if (QUOTE.test(before)) return /\p{Pf}/u.test(before) && isEastAsian(earlier) && isEastAsian(after);

  if (before === EM_DASH || after === EM_DASH) return before !== after;
  if (before === '-' || before === '/') return !DIGIT.test(after);
  if (SEPARATOR.test(before)) return true;
  if (IDEOGRAPH.test(after) && !POSTFIX.test(after) && !PREFIX.test(after)) return !PREFIX.test(before);
  if (TRAILING.test(before)) return true;
  if (PREFIX.test(before) || POSTFIX.test(before)) return PREFIX.test(after) || POSTFIX.test(after);
  if (CLOSING.test(before)) return !/[)\]]/.test(before) || OPENING.test(after);
  return IDEOGRAPH.test(before) && !POSTFIX.test(after);
}

function mayBreakInAscii(earlier: string, before: string, after: string): boolean {
  // Before a digit a hyphen is a minus sign, unless it joins the digit to a word.
  if (before === '-') return DIGIT.test(after) ? /[a-z\d]/i.test(earlier) : !'!$),./:;?]}'.includes(after);
  if (before === '?') return !'!"\'),./:;?]}'.includes(after);
  return '(<[{'.includes(after) && '!"#%&)*+,.:;=>\\]|}~'.includes(before);
}

function isEastAsian(char: string): boolean {
  return IDEOGRAPH.test(char);
}
