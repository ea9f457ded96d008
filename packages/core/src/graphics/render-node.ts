import type { Matrix } from '../geometry/matrix.ts';
import { Canvas } from './canvas.ts';
import type { DisplayNode, DisplayOp } from './display-list.ts';
import { valuesOf, type MatrixValues } from './transform.ts';

const NOTHING: readonly DisplayOp[] = [];

/**
 * A display list and the place where it is drawn. Changing the place, the alpha, the scroll or the clip records nothing
 * again: the renderer sees from `revision` and `ops` what it has to redo.
 */
export class RenderNode implements DisplayNode {
  #left = 0;
  #top = 0;
  #width = 0;
  #height = 0;
  #matrix: Matrix | null = null;
  #matrixValues: MatrixValues | null = null;
  #alpha = 1;
  #visible = true;
  #scrollX = 0;
  #scrollY = 0;
  #clipToBounds = false;
  #clipRadius = 0;
  #ops = NOTHING;
  #revision = 0;

  get left(): number {
    return this.#left;
  }
  get top(): number {
    return this.#top;
  }
  get width(): number {
    return this.#width;
  }
  get height(): number {
    return this.#height;
  }

  /** The node's place in its parent's content, in CSS pixels. */
  setBounds(left: number, top: number, width: number, height: number): void {
    this.#left = this.#note(this.#left, left);
    this.#top = this.#note(this.#top, top);
    this.#width = this.#note(this.#width, width);
    this.#height = this.#note(this.#height, height);
  }

  /** Applied about the node's top left corner. Its numbers are copied: assign it again after changing it. */
  get matrix(): Matrix | null {
    return this.#matrix;
  }
  set matrix(value: Matrix | null) {
    this.#matrixValues = this.#note(this.#matrixValues, value && valuesOf('matrix', value));
    this.#matrix = value;
  }

  get matrixValues(): MatrixValues | null {
    return this.#matrixValues;
  }

  /** The opacity of the node and its children as one group. */
  get alpha(): number {
    return this.#alpha;
  }
  set alpha(value: number) {
    this.#alpha = this.#note(this.#alpha, value);
  }

  get visible(): boolean {
    return this.#visible;
  }
  set visible(value: boolean) {
    this.#visible = this.#note(this.#visible, value);
  }

  /** Moves what was recorded after `applyNodeScroll`. */
  get scrollX(): number {
    return this.#scrollX;
  }
  set scrollX(value: number) {
    this.#scrollX = this.#note(this.#scrollX, value);
  }

  get scrollY(): number {
    return this.#scrollY;
  }
  set scrollY(value: number) {
    this.#scrollY = this.#note(this.#scrollY, value);
  }

  get clipToBounds(): boolean {
    return this.#clipToBounds;
  }
  set clipToBounds(value: boolean) {
    if (value !== this.#clipToBounds) this.#clipToBounds = this.#note(this.#clipToBounds, value);
  }

  /** Rounds the corners of the clip while `clipToBounds` is on. */
  get clipRadius(): number {
    return this.#clipRadius;
  }
  set clipRadius(value: number) {
    this.#clipRadius = this.#note(this.#clipRadius, value);
  }

  get ops(): readonly DisplayOp[] {
    return this.#ops;
  }

  get revision(): number {
    return this.#revision;
  }

  /** Replaces the display list. If `draw` throws, the list holds what was drawn until then. It is handed `subject`. */
  record<Subject = undefined>(draw: (canvas: Canvas, subject: Subject) => void, subject?: Subject): void {
    const canvas = new Canvas();
    try {
      draw(canvas, subject as Subject);
    } finally {
      const ops = canvas.finish();
      this.#ops = ops.length > 0 ? ops : NOTHING;
    }
  }

  #note<T>(before: T, after: T): T {
    if (before !== after) this.#revision++;
    return after;
  }
}
