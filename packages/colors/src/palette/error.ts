/** Why a file could not be read as a palette. */
export type PaletteErrorCode = 'unknown-format' | 'encoding' | 'malformed' | 'version' | 'limit';

/** A file that cannot be read at all. A single bad color is no error: it goes to `skipped`. */
export class PaletteError extends Error {
  /** Tells it from other errors where `instanceof` cannot, as across workers. */
  override readonly name = 'PaletteError';
  /** The kind of failure, for code to act on. The message is for people. */
  readonly code: PaletteErrorCode;
  /** Counted from 1. Null for a binary file, and for a fault of the file as a whole. */
  readonly line: number | null;

  constructor(code: PaletteErrorCode, message: string, line: number | null = null) {
    super(atLine(line, message));
    this.code = code;
    this.line = line;
  }
}

export function atLine(line: number | null, message: string): string {
  return line === null ? message : `Line ${line}: ${message}`;
}

const EXCERPT_LENGTH = 60;

/** Quotes a piece of a file for a message: short, and on one line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text);
}
