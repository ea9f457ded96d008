import { Matrix } from '../../geometry/matrix.ts';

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
