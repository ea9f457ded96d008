import { printParseErrorCode, visit } from 'jsonc-parser';
import { PaletteError, quote } from '../error.ts';
import { checkDepth } from '../limits.ts';

export type Json = JsonNode | string | number | boolean | null;

/** Objects with more keys than this are searched through a map. */
const MAX_SCANNED_KEYS = 12;

/** An object or an array. Unlike a plain object it keeps repeated keys, the order of keys such as "50", and lines. */
export class JsonNode {
  /** Null for an array. */
  readonly keys: readonly string[] | null;
  readonly values: readonly Json[];
  /** The line of each key, or of each element. */
  readonly lines: readonly number[];
  #index: Map<string, number> | undefined;

  constructor(keys: readonly string[] | null, values: readonly Json[], lines: readonly number[]) {
    this.keys = keys;
    this.values = values;
    this.lines = lines;
  }

  /** The last value under a key, or an array's element. */
  get(key: string): Json | undefined {
    return this.values[this.#indexOf(key)];
  }

  lineOf(key: string): number | undefined {
    return this.lines[this.#indexOf(key)];
  }

  #indexOf(key: string): number {
    if (!this.keys) return /^\d+$/.test(key) ? Number(key) : -1;
    if (this.keys.length <= MAX_SCANNED_KEYS) return this.keys.lastIndexOf(key);
    this.#index ??= new Map(this.keys.map((name, index) => [name, index]));
    return this.#index.get(key) ?? -1;
  }
}

/** The value as `JSON.parse` would give it. */
export function toPlain(value: Json | undefined): unknown {
  if (!(value instanceof JsonNode)) return value;
  const values = value.values.map(toPlain);
  return value.keys ? Object.fromEntries(value.keys.map((key, index) => [key, values[index]])) : values;
}

export function asObject(value: Json | undefined): JsonNode | undefined {
  return value instanceof JsonNode && value.keys ? value : undefined;
}

export function asArray(value: Json | undefined): JsonNode | undefined {
  return value instanceof JsonNode && !value.keys ? value : undefined;
}

/** A value as a message shows it. */
export function describeJson(value: Json | undefined): string {
  if (value instanceof JsonNode) return value.keys ? 'an object' : 'an array';
  return typeof value === 'string' ? quote(value) : String(value ?? 'nothing');
}

const EMPTY_OBJECT = new JsonNode([], [], []);
const EMPTY_ARRAY = new JsonNode(null, [], []);

/** Parses JSON, allowing comments and trailing commas. */
export function parseJson(text: string): Json {
  // The members of all open containers. Each takes its own off the end when it closes.
  const keys: string[] = [];
  const values: Json[] = [];
  const lines: number[] = [];
  const open: { isArray: boolean; start: number }[] = [];

  const noteElement = (line: number): void => {
    if (open.at(-1)?.isArray) lines.push(line + 1);
  };
  // The parser recurses, so the depth is checked on the way down.
  const begin = (isArray: boolean, line: number): void => {
    noteElement(line);
    checkDepth(open.push({ isArray, start: values.length }), line + 1);
  };
  const end = (): void => {
    const { isArray, start } = open.pop()!;
    const count = values.length - start;
    if (count === 0) values.push(isArray ? EMPTY_ARRAY : EMPTY_OBJECT);
    else values.push(new JsonNode(isArray ? null : keys.splice(-count), values.splice(-count), lines.splice(-count)));
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(false, line),
      onArrayBegin: (_offset, _length, line) => begin(true, line),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key, _offset, _length, line) => {
        keys.push(key);
        lines.push(line + 1);
      },
      onLiteralValue: (value: Json, _offset, _length, line) => {
        noteElement(line);
        values.push(value);
      },
      onError: (code, offset, length, line) => {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        const place = offset < text.length ? quote(text.slice(offset, offset + length)) : 'the end of the file';
        throw new PaletteError('malformed', `The JSON is broken: ${cause} at ${place}.`, line + 1);
      },
    },
    { allowTrailingComma: true },
  );
  return values[0];
}
