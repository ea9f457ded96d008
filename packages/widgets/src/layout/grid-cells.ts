import { describeValue, requireIndex, requireInRange, requireNonNegative, requireOneOf } from '@chromaview/core/kit';

/** Far more than a screen shows. It turns a slip such as a pixel position for a row into an error instead of a hang. */
export const MAX_TRACKS = 100_000;

/** Where a view sits in its cell. In a row, the start is the top. */
export type GridAlignment = 'start' | 'end' | 'center' | 'fill';

/** The columns, or the rows, that a child of a `GridLayout` takes. */
export interface GridSpec {
  /** The first one, from 0. By default the next that is free. */
  readonly start?: number;
  /** How many; 1 by default. */
  readonly span?: number;
  /** Without it the view sits at the start, or fills the cell if it has a weight, and keeps the cell from stretching. */
  readonly align?: GridAlignment;
  /** Its share of the grid's spare room. */
  readonly weight?: number;
}

/** A child's place on one axis, between two grid lines. */
export interface Track {
  readonly start: number;
  readonly end: number;
  readonly align: GridAlignment | undefined;
  readonly weight: number;
}

export function toGridSpec(spec: GridSpec | number | undefined): GridSpec {
  return typeof spec === 'number' ? { start: spec } : (spec ?? {});
}

export function requireGridSpec(name: string, spec: GridSpec | number | undefined): void {
  if (spec !== undefined && typeof spec !== 'number' && (typeof spec !== 'object' || spec === null)) {
    throw new TypeError(`${name} must be an index or an object such as { span: 2 }, got ${describeValue(spec)}.`);
  }
  const given = toGridSpec(spec);
  for (const key of Object.keys(given)) requireOneOf(`An entry of ${name}`, key, ['start', 'span', 'align', 'weight']);
  const { start = 0, span = 1, align = 'start', weight = 0 } = given;
  requireIndex(`${name}.start`, start, MAX_TRACKS);
  requireIndex(`${name}.span`, requireInRange(`${name}.span`, span, 1, MAX_TRACKS), MAX_TRACKS + 1);
  requireOneOf(`${name}.align`, align, ['start', 'end', 'center', 'fill']);
  requireNonNegative(`${name}.weight`, weight);
}

/** Hands out cells in reading order. It moves `along` a line of `count` cells (0 for no end), and then `across`. */
export class GridCursor {
  readonly #count: number;
  /** For each cell along a line, the first line in which it is free. */
  readonly #freeFrom: number[] = [];
  #along = 0;
  #across = 0;

  constructor(count: number) {
    this.#count = count;
  }

  next(along: GridSpec, across: GridSpec): { along: Track; across: Track } {
    const count = this.#count;
    const wanted = along.span ?? 1;
    const length = count > 0 && along.start === undefined ? Math.min(wanted, count) : wanted;
    const depth = across.span ?? 1;
    this.#along = along.start ?? this.#along;
    this.#across = across.start ?? this.#across;
    if (count > 0) {
      if (along.start === undefined) this.#advanceToFit(length);
      else if (across.start === undefined) while (!this.#isFree(length)) this.#across++;
      for (let cell = this.#along; cell < this.#along + length; cell++) this.#freeFrom[cell] = this.#across + depth;
    }
    const cell = { along: toTrack(along, this.#along, length), across: toTrack(across, this.#across, depth) };
    this.#along += length;
    return cell;
  }

  #advanceToFit(length: number): void {
    while (this.#along + length > this.#count || !this.#isFree(length)) {
      if (this.#along + length < this.#count) this.#along++;
      else [this.#along, this.#across] = [0, this.#across + 1];
    }
  }

  #isFree(length: number): boolean {
    return this.#freeFrom.slice(this.#along, this.#along + length).every((line) => line <= this.#across);
  }
}

function toTrack({ align, weight = 0 }: GridSpec, start: number, length: number): Track {
  return { start, end: start + length, align: align ?? (weight > 0 ? 'fill' : undefined), weight };
}
