import { Deflate, Inflate } from 'fflate';
import type { PaletteDocument } from '../document.ts';
import { Pacer, type WorkOptions } from '../slices.ts';
import { check, decodeDocument, encodeDocument } from '../storage/record.ts';

const MARK = '#palette=';
const VERSION = '1';
/** Chromium opens no address longer than 2 MB. This leaves room for the page's own. */
const MAX_LINK_LENGTH = 2_000_000;
/** Deflate can grow a thousandfold, so a link is not unpacked past this. */
const MAX_UNPACKED_BYTES = 64 * 1024 * 1024;
const PACK_BYTES = 64 * 1024;
/** A multiple of 3, so that the pieces join as base64. */
const UNPACK_BYTES = 3 * 1024;

/** The part of a share link from its `#` on. Rejects if no browser would open it. */
export async function createShareHash(document: PaletteDocument, work: WorkOptions = {}): Promise<string> {
  const pacer = new Pacer(work);
  const bytes = new TextEncoder().encode(await encodeDocument(document, pacer));
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const deflate = new Deflate({ level: 9 }, (part) => parts.push(part.slice()));
  for (let at = 0; at < bytes.length; at += PACK_BYTES) {
    if (pacer.isDue) await pacer.pause(at / bytes.length);
    deflate.push(bytes.subarray(at, at + PACK_BYTES), at + PACK_BYTES >= bytes.length);
  }
  const data = toBase64Url(new Uint8Array(await new Blob(parts).arrayBuffer()));
  if (data.length > MAX_LINK_LENGTH || bytes.length > MAX_UNPACKED_BYTES) {
    throw new RangeError('This palette is too large for a link. Export it, and share the file.');
  }
  return `${MARK}${VERSION}.${checksum(data)}.${data}`;
}

/** The document in a link or its hash, or null if it holds none. Rejects with a message for the user if it is damaged. */
export async function readShareHash(url: string, work: WorkOptions = {}): Promise<PaletteDocument | null> {
  const start = url.indexOf(MARK);
  if (start < 0) return null;
  // Mail and chat programs take in the full stop or the bracket that follows a link.
  const [, version, sum, data] = /^(\d+)\.(\w+)\.([\w-]*)/.exec(url.slice(start + MARK.length)) ?? [];
  if (version !== undefined && version !== VERSION) {
    throw new Error('This link is from a newer release of the editor, or is damaged. Your palette is unchanged.');
  }
  try {
    check(data !== undefined && sum === checksum(data), 'The checksum is wrong');
    const pacer = new Pacer(work);
    return await decodeDocument(await unpack(data, pacer), pacer);
  } catch (cause) {
    throw new Error('This link is damaged or was cut short. Ask for it again. Your palette is unchanged.', { cause });
  }
}

async function unpack(data: string, pacer: Pacer): Promise<string> {
  const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflate = new Inflate((part, isLast) => {
    check((size += part.length) <= MAX_UNPACKED_BYTES, 'It unpacks to more than 64 MB');
    text += decoder.decode(part, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length; at += UNPACK_BYTES) {
    if (pacer.isDue) await pacer.pause(at / bytes.length);
    inflate.push(bytes.subarray(at, at + UNPACK_BYTES), at + UNPACK_BYTES >= bytes.length);
  }
  return text;
}

function toBase64Url(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += UNPACK_BYTES) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + UNPACK_BYTES)));
  }
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** 32-bit FNV-1a in base 36. Deflate has no check of its own, so a changed letter could give other colors unnoticed. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
