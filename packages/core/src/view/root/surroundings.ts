import { ColorSpace, type Rgb } from '@chromaview/colors';
import type { ThemeEnvironment } from '../../theme/theme.ts';
import { inherit, type Ambience, type Heir } from '../style/inheritance.ts';
import type { FrameRequests } from '../tree/frame-requests.ts';
import { walk } from '../tree/tree.ts';

/** The protected members of a view that tell it of the page. */
export interface SurroundingsHooks<V> {
  onDisplaySpaceChanged(view: V): void;
  onWindowFocusChanged(view: V, hasFocus: boolean): void;
  onWindowVisibilityChanged(view: V, visibility: 'visible' | 'gone'): void;
}

/** A view, as one that is told of the page. */
interface Told extends Heir {
  readonly _hooks: SurroundingsHooks<Told>;
  readonly _drawnChildren: readonly Told[];
}

/** A root, as what stands in the surroundings. */
interface Surrounded {
  readonly windowGroup: Told & { requestLayout(): void };
  readonly focusedView: { _cancelKeyPress(): void } | null;
  readonly _frame: FrameRequests;
  cancelGesture(): void;
  commitDraft(): void;
  emit(name: 'displayChange', space: Rgb): boolean;
  reportError(error: unknown): void;
}

let lastFontsVersion = 0;

/** What the host says of the page around a root. Only its methods change it, and each tells the views. */
export class Surroundings implements Ambience {
  /** In whole CSS pixels. */
  width = 0;
  height = 0;
  environment: ThemeEnvironment = {};
  /** No two roots have the same, so a view that moves to another measures its text again. */
  fontsVersion = ++lastFontsVersion;
  displaySpace: Rgb = ColorSpace.get('SRGB');
  hasWindowFocus = false;
  readonly #root: Surrounded;

  constructor(root: Surrounded) {
    this.#root = root;
  }

  resize(width: number, height: number): void {
    this.width = Math.round(width);
    this.height = Math.round(height);
    this.#root.windowGroup.requestLayout();
  }

  setEnvironment(environment: ThemeEnvironment): void {
    this.environment = environment;
    inherit(this.#root.windowGroup, true);
  }

  noteFontsChanged(): void {
    this.fontsVersion = ++lastFontsVersion;
    inherit(this.#root.windowGroup);
  }

  setDisplaySpace(space: Rgb): void {
    this.#root._frame.request();
    if (space === this.displaySpace) return;
    this.displaySpace = space;
    this.#tellAll((view) => view._hooks.onDisplaySpaceChanged(view));
    this.#root.emit('displayChange', space);
  }

  setWindowFocus(hasFocus: boolean): void {
    if (hasFocus === this.hasWindowFocus) return;
    this.hasWindowFocus = hasFocus;
    if (!hasFocus) this.#root.focusedView?._cancelKeyPress();
    if (!hasFocus) this.#root.commitDraft();
    this.#tellAll((view) => view._hooks.onWindowFocusChanged(view, hasFocus));
  }

  setWindowVisible(isVisible: boolean): void {
    if (!isVisible) this.#root.cancelGesture();
    if (!isVisible) this.#root.commitDraft();
    this.#tellAll((view) => view._hooks.onWindowVisibilityChanged(view, isVisible ? 'visible' : 'gone'));
  }

  #tellAll(tell: (view: Told) => void): void {
    walk<Told>(this.#root.windowGroup, (view) => {
      try {
        tell(view);
      } catch (error) {
        this.#root.reportError(error);
      }
    });
  }
}
