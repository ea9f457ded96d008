import { show } from '../../support/checks.ts';
import { ASE_SIGNATURE } from '../ase-layout.ts';
import { PaletteError, quote } from '../error.ts';
import { exceedsSizeLimit } from '../limits.ts';
import type { Palette, ReadPaletteOptions } from '../types.ts';
import { readAndroid } from './android.ts';
import { readAse } from './ase.ts';
import { readCss } from './css.ts';
import { decodeText, normalizeText, startsWithBytes, withoutFence } from './decode.ts';
import { readGpl } from './gpl.ts';
import { readHexLines } from './hex.ts';
import { readJasc } from './jasc.ts';
import { readJson } from './json.ts';
import { contentLines, lineCounter } from './lines.ts';
import { readList } from './list.ts';

const FORMATS = 'Use .gpl, .hex, .txt, .pal, .ase, JSON tokens, CSS, colors.xml or a list of CSS colors.';

/** Files that people take for palettes, by their first bytes. */
const OTHER_FILES: readonly (readonly [signature: RegExp, kind: string])[] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'an image'],
  [/^RIFF.{4}PAL /s, 'a Microsoft RIFF palette'],
  [/^.{4}\xe0\xa5/s, 'an Aseprite sprite, not an Adobe swatch file'],
  [/^%PDF-/, 'a PDF document'],
  [/^PK\p{Cc}\p{Cc}/u, 'a ZIP archive'],
];

const CSS_MARK = /(?:^|[\s{;/])--[^\s:;{}/]*\s*:|@(?:theme|property)\b|:root\s*[,{]/i;

/**
 * Reads a palette from bytes or text. The content decides the format; `fileName` only settles whether bare 8-digit hex
 * has its alpha first. An entry that gives no color goes to `skipped`. A file that cannot be read throws a `PaletteError`.
 */
export function readPalette(
  data: string | ArrayBuffer | ArrayBufferView,
  fileName = '',
  options: ReadPaletteOptions = {},
): Palette {
  const content = typeof data === 'string' ? data : toBytes(data);
  if (exceedsSizeLimit(content)) {
    throw new PaletteError('limit', 'The file is larger than 32 MB. Split it into smaller files.');
  }
  if (typeof content !== 'string' && startsWithBytes(content, ASE_SIGNATURE)) return readAse(content);
  if (typeof content !== 'string') refuseOtherFiles(content);

  const warnings: string[] = [];
  const text = normalizeText(typeof content === 'string' ? content : decodeText(content, options.encoding, warnings));
  try {
    const palette = readText(withoutFence(text), /\.(\w+)$/.exec(fileName ?? '')?.[1].toLowerCase() ?? '');
    palette.warnings.unshift(...warnings);
    return palette;
  } catch (error) {
    // In Shift JIS and GBK, half of a character may read as a backslash or a brace.
    if (error instanceof PaletteError && error.code === 'malformed' && warnings.length > 0) {
      error.message += ' The file is not UTF-8, which may be the cause. Save it again as UTF-8.';
    }
    throw error;
  }
}

function toBytes(data: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new TypeError(`A palette is read from text or bytes, not ${show(data)}. For a File, await its arrayBuffer().`);
}

function refuseOtherFiles(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const kind = OTHER_FILES.find(([signature]) => signature.test(start))?.[1];
  // Only a file that is not text is judged by so few bytes.
  const isBinary = bytes.subarray(0, 1024).includes(0) || start.startsWith('%PDF');
  const isUtf16 = /^(?:\xff\xfe|\xfe\xff)/.test(start);
  if (kind && isBinary && !isUtf16) throw new PaletteError('unknown-format', `This file is ${kind}. ${FORMATS}`);
}

function readText(text: string, extension: string): Palette {
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    if (text.startsWith('ASEF'))
      throw new PaletteError('encoding', 'An .ase file is binary. Pass its bytes, not text.');
    const message = `There is a zero byte here, so the file is damaged or is not text. ${FORMATS}`;
    throw new PaletteError('unknown-format', message, lineCounter(text)(zero));
  }
  const start = text.trimStart();
  if (/^GIMP\s+Palette/i.test(start)) return readGpl(text);
  if (/^JASC-PAL/i.test(start)) return readJasc(text);
  if (start.startsWith('<')) return readAndroid(text);

  const code = afterComments(start);
  if (/^(?:\{\s*["}/]|\[\s*["{[\]/])/.test(code)) return readJson(text);
  // Tools and people put comments or a title above the signature.
  if (/^[^\S\n]*GIMP Palette[^\S\n]*$/im.test(start.slice(0, 1024))) return readGpl(text);
  if (CSS_MARK.test(text)) return readCss(text);
  const palette = readHexLines(text, extension) ?? readList(text);
  if (palette) return palette;
  if (/^[{[]/.test(code)) return readJson(text);
  const [content, line] = contentLines(text).next().value ?? ['', 1];
  throw new PaletteError('unknown-format', `${quote(content)} does not begin a known palette format. ${FORMATS}`, line);
}

function afterComments(text: string): string {
  let rest = text;
  while (rest.startsWith('//') || rest.startsWith('/*')) {
    const closer = rest[1] === '/' ? '\n' : '*/';
    const end = rest.indexOf(closer, 2);
    rest = end < 0 ? '' : rest.slice(end + closer.length).trimStart();
  }
  return rest;
}
