import { PaletteError, atLine, quote } from '../error.ts';

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_BYTES = 1024;
const DECLARATION = /^\s*(?:<\?xml[^>]*?encoding\s*=\s*|@charset\s+)["']([\w.:-]+)["']/i;

export function startsWithBytes(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** Decodes by the byte-order mark, the caller's choice, the file's declaration or its look, in that order. */
export function decodeText(bytes: Uint8Array, encoding: string | undefined, warnings: string[]): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWithBytes(bytes, mark))?.[0];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes);
  if (known?.startsWith('utf-32')) return decodeUtf32(bytes, known === 'utf-32le');
  try {
    return decode(bytes, known ?? 'utf-8', true);
  } catch (error) {
    if (error instanceof RangeError) {
      throw new PaletteError('encoding', `The encoding ${quote(known ?? '')} is unknown. Save the file as UTF-8.`);
    }
    const lossy = decode(bytes, known ?? 'utf-8', false);
    const line = normalizeText(lossy.slice(0, lossy.indexOf('\ufffd'))).replace(/[^\n]+/g, '').length + 1;
    if (known !== undefined && known !== 'utf-8') {
      throw new PaletteError('encoding', `The text is not valid ${known.toUpperCase()}. Save it again as UTF-8.`, line);
    }
    if (known === 'utf-8' || isMostlyUtf8(lossy)) {
      warnings.push(atLine(line, 'A byte here is not UTF-8, as the rest is, so it was read as "\ufffd".'));
      return lossy;
    }
    warnings.push(
      atLine(line, 'The text is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.'),
    );
    return decode(bytes, 'windows-1252', false);
  }
}

/** Text in a code page forms a valid UTF-8 sequence only by accident, so it has far more broken ones than whole. */
function isMostlyUtf8(lossy: string): boolean {
  let balance = 0;
  for (let i = 0; i < lossy.length; i++) {
    const unit = lossy.charCodeAt(i);
    if (unit > 0x7f) balance += unit === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

/** Blanks the fence around code that was copied from Markdown. Lines keep their numbers. */
export function withoutFence(text: string): string {
  const code = text.trim();
  const [start, end] = [code.indexOf('\n'), code.lastIndexOf('\n')];
  if (!/^```[\w-]* *\n/.test(code) || code.slice(end).trim() !== '```') return text;
  return text.slice(0, text.indexOf('`')) + code.slice(start, end);
}

/** Leaves `\n` as the only line end, and removes byte-order marks and the padding that old tools put at the end. */
export function normalizeText(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  return text
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Node 20 reads Windows-1252 as Latin-1, losing € and curly quotes, unless it is streaming.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Every format is mostly ASCII, which in UTF-16 puts a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let i = 0; i + 1 < sample.length; i += 2) {
    if ((sample[i] === 0) !== (sample[i + 1] === 0)) zeros[sample[i] === 0 ? 0 : 1]++;
  }
  if (Math.max(...zeros) <= sample.length / 8) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES)))?.[1];
  // Editors change a file's encoding without changing its declaration, and the bytes tell Unicode better.
  return label === undefined || /^(?:utf|(?:us-)?ascii)/i.test(label) ? undefined : label;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  let line = 1;
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const codePoint = offset + 4 <= bytes.length ? view.getUint32(offset, littleEndian) : Infinity;
    if (codePoint > 0x10ffff) {
      throw new PaletteError('encoding', 'The text is not valid UTF-32. Save it again as UTF-8.', line);
    }
    if (codePoint === 0x0a) line++;
    characters.push(String.fromCodePoint(codePoint));
  }
  return characters.join('');
}
