import { Matrix } from '../../geometry/matrix.ts';
import type { RenderNode } from '../../graphics/render-node.ts';
import { requireFinite } from '../../support/checks.ts';
import type { Framed } from '../tree/frame-requests.ts';

const RADIANS = Math.PI / 180;

/** How a view is moved, turned and faded from its place in the layout. */
export class ViewTransform {
  alpha = 1;
  elevation = 0;
  translationX = 0;
  translationY = 0;
  translationZ = 0;
  scaleX = 1;
  scaleY = 1;
  rotation = 0;
  rotationX = 0;
  rotationY = 0;
  pivotX: number | null = null;
  pivotY: number | null = null;
  cameraDistance = 1280;
  // Transitions have values of their own, so that they never overwrite the user's.
  transitionAlpha = 1;
  transitionX = 0;
  transitionY = 0;

  /** Null while it is the identity. */
  matrix: Matrix | null = null;
  #inverse: Matrix | null | undefined;

  /** Null if the view is squashed flat, and while `matrix` is null. */
  get inverse(): Matrix | null {
    if (this.#inverse === undefined) this.#inverse = this.matrix?.invert() ?? null;
    return this.#inverse;
  }

  /** The order is that of CSS's `translate() perspective() rotateX() rotateY() rotate() scale()`. */
  update(width: number, height: number): void {
    const pivotX = this.pivotX ?? width / 2;
    const pivotY = this.pivotY ?? height / 2;
    const matrix = this.matrix ?? new Matrix();
    matrix.setTranslate(this.translationX + this.transitionX, this.translationY + this.transitionY);
    if (this.rotationX !== 0 || this.rotationY !== 0) {
      matrix.preTranslate(pivotX, pivotY).preConcat(this.#tilt()).preTranslate(-pivotX, -pivotY);
    }
    if (this.rotation !== 0) matrix.preRotate(this.rotation, pivotX, pivotY);
    if (this.scaleX !== 1 || this.scaleY !== 1) matrix.preScale(this.scaleX, this.scaleY, pivotX, pivotY);
    this.matrix = matrix.isIdentity ? null : matrix;
    this.#inverse = undefined;
  }

  /** The view's plane, turned about the y and x axes, as a camera in front of the pivot sees it. */
  #tilt(): Matrix {
    const [sinX, cosX] = [Math.sin(this.rotationX * RADIANS), Math.cos(this.rotationX * RADIANS)];
    const [sinY, cosY] = [Math.sin(this.rotationY * RADIANS), Math.cos(this.rotationY * RADIANS)];
    const distance = this.cameraDistance;
    return new Matrix().setValues([cosY, 0, 0, sinY * sinX, cosX, 0, (sinY * cosX) / distance, -sinX / distance, 1]);
  }
}

export type TransformProperty = Exclude<keyof ViewTransform, 'matrix' | 'inverse' | 'update'>;

/** What a view without a transform of its own reads its values from. */
export const NO_TRANSFORM: Readonly<ViewTransform> = /* @__PURE__ */ new ViewTransform();

/** A view, as something that is moved, turned and faded. */
export interface Transformed extends Framed {
  readonly parent: { invalidate(): void } | null;
  readonly _node: RenderNode;
  _transform: Readonly<ViewTransform>;
  invalidate(): void;
}

/** Changes one value, giving the view a transform of its own if it has none, and passes it on to the render node. */
export function setTransform<Name extends TransformProperty>(
  view: Transformed,
  name: Name,
  value: ViewTransform[Name],
): void {
  if (view._transform[name] === value) return;
  if (value !== null || !name.startsWith('pivot')) requireFinite(name, value as number);
  if (view._transform === NO_TRANSFORM) view._transform = new ViewTransform();
  const transform = view._transform as ViewTransform;
  transform[name] = value;
  if (name === 'elevation' || name === 'translationZ') {
    view.invalidate();
    view.parent?.invalidate(); // It draws its children in the order of z.
  } else if (name === 'alpha' || name === 'transitionAlpha') {
    view._node.alpha = transform.alpha * transform.transitionAlpha;
    view.root?._frame.request();
  } else applyTransform(view);
}

/** Computes the matrix again, for the view's present size. */
export function applyTransform(view: Transformed): void {
  const transform = view._transform;
  if (transform === NO_TRANSFORM) return;
  const node = view._node;
  transform.update(node.width, node.height);
  node.matrix = transform.matrix;
  view.root?._frame.noteMoved();
}
