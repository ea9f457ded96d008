import { show } from '../support/checks.ts';
import { damaged, IccProfileError } from './error.ts';
import { FIXED_ONE, HEADER, TAG_ENTRY_BYTES } from './format.ts';

/** The bytes of a profile: a buffer, or any view of one. */
export type IccData = ArrayBuffer | ArrayBufferView;

const MAX_BYTES = 16 * 1024 * 1024;

/** A part of a profile. Reading past its end is reported as damage. */
export class Block {
  readonly #view: DataView;
  /** How errors call it. */
  readonly name: string;

  constructor(name: string, view: DataView) {
    this.name = name;
    this.#view = view;
  }

  get length(): number {
    return this.#view.byteLength;
  }

  /** Returns `at`, if that many bytes are there. */
  require(at: number, bytes: number): number {
    if (at + bytes > this.length) throw damaged(`${this.name} has ${this.length} bytes, but needs ${at + bytes}.`);
    return at;
  }

  slice(name: string, at: number, bytes: number): Block {
    if (at + bytes > this.length) throw damaged(`${name} ends at byte ${at + bytes} of ${this.length}.`);
    return new Block(name, new DataView(this.#view.buffer, this.#view.byteOffset + at, bytes));
  }

  uint8(at: number): number {
    return this.#view.getUint8(this.require(at, 1));
  }

  uint16(at: number): number {
    return this.#view.getUint16(this.require(at, 2));
  }

  uint32(at: number): number {
    return this.#view.getUint32(this.require(at, 4));
  }

  /** A row of s15Fixed16 numbers. */
  fixed(at: number, count: number): number[] {
    this.require(at, count * 4);
    return Array.from({ length: count }, (_, i) => this.#view.getInt32(at + i * 4) / FIXED_ONE);
  }

  /** Four letters, without their padding. */
  signature(at: number): string {
    return String.fromCharCode(...[0, 1, 2, 3].map((i) => this.uint8(at + i))).trimEnd();
  }
}

function viewOf(data: IccData): DataView {
  if (ArrayBuffer.isView(data)) return new DataView(data.buffer, data.byteOffset, data.byteLength);
  if (Object.prototype.toString.call(data) === '[object ArrayBuffer]') return new DataView(data);
  throw new TypeError(`An ICC profile must be given as an ArrayBuffer or a typed array, but is ${show(data)}.`);
}

/** A profile whose header and tag table are sound. Each tag is checked when it is asked for. */
export class ProfileBytes {
  readonly header: Block;
  /** Where each tag's row of the table is. */
  readonly #entries = new Map<string, number>();

  constructor(data: IccData) {
    const file = new Block('the file', viewOf(data));
    if (file.length > MAX_BYTES) {
      const message = `The ICC profile has ${file.length} bytes, over the limit of 16 MB. Use a matrix or gray profile.`;
      throw new IccProfileError('too-large', message);
    }
    file.require(0, HEADER.tags);
    const signature = file.signature(HEADER.signature);
    if (signature !== 'acsp') throw damaged(`its signature is ${show(signature)}, not "acsp". Is it a profile at all?`);
    const size = file.uint32(HEADER.size);
    if (size > file.length) throw damaged(`it is cut short, at ${file.length} of ${size} bytes.`);
    this.header = file.slice('the profile', 0, size);

    const count = this.header.uint32(HEADER.tagCount);
    this.header.slice(`its table of ${count} tags`, HEADER.tags, count * TAG_ENTRY_BYTES);
    for (let i = count - 1; i >= 0; i--) {
      const at = HEADER.tags + i * TAG_ENTRY_BYTES;
      this.#entries.set(this.header.signature(at), at);
    }
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  /** A tag that must be there, with one of the given types. */
  tag(name: string, ...types: string[]): Block {
    const entry = this.#entries.get(name);
    if (entry === undefined) throw damaged(`it has no ${name} tag.`);
    const tag = this.header.slice(`its ${name} tag`, this.header.uint32(entry + 4), this.header.uint32(entry + 8));
    const type = tag.signature(0);
    if (!types.includes(type)) throw damaged(`${tag.name} has the type ${show(type)}, not ${types.join(' or ')}.`);
    return tag;
  }
}
