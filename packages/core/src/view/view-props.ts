import type { Drawable } from '../drawable/drawable.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import type { Point } from '../geometry/numbers.ts';
import { ConsumableEvent, type InputEvent } from '../input/input-event.ts';
import type { KeyEvent } from '../input/key-event.ts';
import type { MotionEvent } from '../input/motion-event.ts';
import type { Theme } from '../theme/theme.ts';
import type { FocusDirection } from './focus/focusable.ts';
import type { EdgeSizes } from './layout/edges.ts';
import type { LayoutParams } from './layout/layout-params.ts';
import type { ViewRoot } from './root/view-root.ts';
import type { Semantics } from './semantics/semantics.ts';
import type { ListenerProps } from './tree/emitter.ts';
import type { View } from './view.ts';

/** An `'invisible'` view keeps its room, and one that is `'gone'` gives it up. */
export type Visibility = 'visible' | 'invisible' | 'gone';

/** A click or a long click, by pointer, keyboard, screen reader or code. */
export class ClickEvent extends ConsumableEvent {
  /** The view that was clicked. */
  readonly view: View;
  /** The pointer or key event behind it, which has the modifiers. Null if code or a screen reader clicked. */
  readonly source: InputEvent | null;

  constructor(view: View, source: InputEvent | null) {
    super();
    this.view = view;
    this.source = source;
  }
}

/** A request for a context menu. It goes from view to parent until a listener consumes it. */
export class ContextMenuEvent extends ConsumableEvent {
  /** The view that it began at. `x` and `y` are in its coordinates. */
  readonly view: View;
  /** Where to show the menu, from the left of `view`. */
  readonly x: number;
  /** Where to show the menu, from the top of `view`. */
  readonly y: number;

  constructor(view: View, x: number, y: number) {
    super();
    this.view = view;
    this.x = x;
    this.y = y;
  }
}

/** The listeners for input run before the view's own hook, and `event.consume()` keeps the event from it. */
export interface ViewEvents {
  /** The view was clicked, by pointer, keyboard, screen reader or code. */
  click: ClickEvent;
  /** Releasing after it does not click. */
  longClick: ClickEvent;
  /** A context menu was asked for, on the view or inside it. */
  contextMenu: ContextMenuEvent;
  /** An event of a gesture: a finger, a pen or a mouse that is down. */
  touch: MotionEvent;
  /** A pointer that is not down has entered, moved or left. */
  hover: MotionEvent;
  /** The wheel and the mouse buttons. */
  genericMotion: MotionEvent;
  /** A key, while the view or one inside it has focus. */
  key: KeyEvent;
  /** Whether the view now has focus. */
  focusChange: boolean;
  /** Sent to the focused view by `root.commitDraft`. A view that takes typing commits what it has, and stays as it is. */
  commitDraft: View;
  /** Its place or size has changed. */
  layoutChange: View;
  /** The new scroll position. */
  scrollChange: Point;
  /** The view has joined this root. */
  attach: ViewRoot;
  /** The view is leaving this root. */
  detach: ViewRoot;
}

/** The writable properties of `View`, where each is described. */
export interface ViewProps extends ListenerProps<ViewEvents> {
  id?: string | number | null;
  layoutParams?: LayoutParams;
  padding?: EdgeSizes;
  minimumWidth?: number;
  minimumHeight?: number;
  visibility?: Visibility;
  layoutDirection?: LayoutDirection | 'inherit';
  theme?: Theme | null;
  styleName?: string | null;
  background?: Drawable | null;
  foreground?: Drawable | null;
  clipToOutline?: boolean;
  alpha?: number;
  elevation?: number;
  translationX?: number;
  translationY?: number;
  translationZ?: number;
  scaleX?: number;
  scaleY?: number;
  rotation?: number;
  rotationX?: number;
  rotationY?: number;
  pivotX?: number | null;
  pivotY?: number | null;
  cameraDistance?: number;
  scrollX?: number;
  scrollY?: number;
  nestedScrollingEnabled?: boolean;
  enabled?: boolean;
  pressed?: boolean;
  hovered?: boolean;
  selected?: boolean;
  activated?: boolean;
  duplicateParentState?: boolean;
  clickable?: boolean;
  longClickable?: boolean;
  pointerIcon?: string | null;
  focusable?: boolean;
  tabStop?: boolean;
  focusedByDefault?: boolean;
  keyboardNavigationCluster?: boolean;
  nextFocus?: Readonly<Partial<Record<FocusDirection, View>>> | null;
  label?: string;
  semantics?: Readonly<Semantics> | null;
}
