import type { Rgb } from '@chromaview/colors';
import type { Cancel, Clock } from '../../animation/clock.ts';
import { ColorDrawable } from '../../drawable/color-drawable.ts';
import type { LayoutDirection } from '../../geometry/direction.ts';
import type { TextMeasurer } from '../../graphics/font.ts';
import type { KeyEvent } from '../../input/key-event.ts';
import { MotionEvent } from '../../input/motion-event.ts';
import { Theme } from '../../theme/theme.ts';
import type { ThemedColor } from '../../theme/themed-color.ts';
import type { ActionMode } from '../input/action-mode.ts';
import { collectSemantics } from '../semantics/semantics.ts';
import { Emitter } from '../tree/emitter.ts';
import { attachTree, detachTree } from '../tree/tree.ts';
import type { View } from '../view.ts';
import { FrameScheduler } from './frame-scheduler.ts';
import { FrameWork } from './frame-work.ts';
import { KeyRouter } from './key-router.ts';
import { PointerRouter } from './pointer-router.ts';
import { RootFocus } from './root-focus.ts';
import { Surroundings } from './surroundings.ts';
import { WindowGroup } from './window-group.ts';

const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta'];

/** The work that one frame took. */
export interface FrameStats {
  /** The draw calls sent to the GPU. */
  readonly drawCalls: number;
  /** How many times `onMeasure` ran. */
  readonly measured: number;
  /** How many display lists were recorded. */
  readonly recorded: number;
}

/** The events of a root, with their payloads. */
export interface RootEvents {
  /** What a listener or a hook threw. With no listener, it goes to the page's error handler. */
  error: unknown;
  /** A frame has been drawn. */
  frame: FrameStats;
  /** The view that now has focus. */
  focusChange: View | null;
  /** The new `displaySpace`. */
  displayChange: Rgb;
  /** The action mode that has started, or null when it has ended. */
  actionModeChange: ActionMode | null;
}

/** The options that every kind of root takes. */
export interface RootOptions {
  /** By default one that follows the user's preference for light or dark. */
  theme?: Theme;
  /** `'surface'` by default. Null lets what is behind show through. */
  background?: ThemedColor | null;
  /** The direction that the views inherit. */
  layoutDirection?: LayoutDirection;
  /** The view that fills the root. */
  contentView?: View;
}

/** Runs a tree of views: its frames, its input and its focus. `mount` makes one for a page, and `TestRoot` is one without. */
export abstract class ViewRoot extends Emitter {
  declare readonly $events: RootEvents;

  /** The top of the tree, which holds the content and any menus and dialogs. */
  readonly windowGroup: WindowGroup = new WindowGroup();
  /** What the views in this root measure text with. */
  readonly textMeasurer: TextMeasurer;

  /** @internal */ readonly _frame: FrameWork = new FrameWork(this, () => this.#scheduler.schedule());
  /** @internal */ readonly _surroundings: Surroundings = new Surroundings(this);
  /** @internal */
  readonly _focus: RootFocus<View> = new RootFocus<View>({
    top: this.windowGroup,
    onMoved: (view) => this.#onFocusMoved(view),
    requestFrame: () => this._frame.request(),
    enter: (direction) => this.#keys.enter(direction),
    takesText: (view) => Boolean(collectSemantics(view).textInput),
  });

  readonly #scheduler: FrameScheduler;
  readonly #pointers: PointerRouter<View> = new PointerRouter<View>(this);
  readonly #keys: KeyRouter<View> = new KeyRouter<View>(this.windowGroup, this);
  #stats: FrameStats = { drawCalls: 0, measured: 0, recorded: 0 };
  #isReporting = false;
  #isDestroyed = false;

  protected constructor(clock: Clock, textMeasurer: TextMeasurer) {
    super();
    this.textMeasurer = textMeasurer;
    this.#scheduler = new FrameScheduler(clock, {
      traverse: () => this.#traverse(),
      hasWork: () => this._frame.isRequested,
      reportError: (error) => this.reportError(error),
    });
  }

  /** @internal Attaches the tree. A subclass calls it once its own fields exist. */
  protected _start({ theme = Theme.default, background = 'surface', layoutDirection, contentView }: RootOptions): void {
    this.windowGroup.set({
      theme,
      layoutDirection,
      background: background === null ? null : new ColorDrawable({ color: background }),
    });
    attachTree(this.windowGroup, this);
    if (contentView) this.contentView = contentView;
  }

  /** The view that fills the root. */
  get contentView(): View | null {
    return this.windowGroup.contentView;
  }
  set contentView(view: View | null) {
    if (this.#isDestroyed) throw new Error('This root has been destroyed. Mount a new one.');
    this.windowGroup.contentView = view;
  }

  /** The theme that the views inherit. */
  get theme(): Theme {
    return this.windowGroup.theme ?? Theme.default;
  }
  set theme(theme: Theme) {
    this.windowGroup.theme = theme ?? Theme.default;
  }

  /** The direction that the views inherit. */
  get layoutDirection(): LayoutDirection {
    return this.windowGroup.resolvedLayoutDirection;
  }
  set layoutDirection(direction: LayoutDirection) {
    this.windowGroup.layoutDirection = direction;
  }

  /** In CSS pixels. */
  get width(): number {
    return this._surroundings.width;
  }

  /** In CSS pixels. */
  get height(): number {
    return this._surroundings.height;
  }

  /** The space that paints are converted to. */
  get displaySpace(): Rgb {
    return this._surroundings.displaySpace;
  }

  /** Its frame callbacks run at the start of this root's frame. */
  get clock(): Clock {
    return this.#scheduler;
  }

  /** Of the last frame. */
  get stats(): FrameStats {
    return this.#stats;
  }

  /** The view that keys go to, or null. */
  get focusedView(): View | null {
    return this.windowGroup.findFocus();
  }

  /** Whether the page's keyboard focus is in this root. */
  get hasWindowFocus(): boolean {
    return this._surroundings.hasWindowFocus;
  }

  /** True from a press of a pointer until the next key. No focus ring shows meanwhile. */
  get isInTouchMode(): boolean {
    return !this._focus.isVisible;
  }

  /** The action mode that is running, or null. */
  get actionMode(): ActionMode | null {
    return this.windowGroup._actionMode;
  }

  /** True while no frame is pending. */
  get isIdle(): boolean {
    return this.#scheduler.isIdle;
  }

  /** Whether `destroy` has been called. */
  get isDestroyed(): boolean {
    return this.#isDestroyed;
  }

  /** Runs a frame now. */
  flush(): void {
    this.#scheduler.flush();
  }

  /** Resolves once no frame is pending. */
  whenIdle(): Promise<void> {
    return this.#scheduler.whenIdle();
  }

  /** Runs `action` for a key such as `'Mod+Z'` that no view takes, except under a modal window. Returns the undoing. */
  addShortcut(keys: string, action: (event: KeyEvent) => void): Cancel {
    return this.#keys.addShortcut(keys, action);
  }

  /**
   * Has the focused view commit what the user has typed so far, and leaves focus and the caret where they are. The root
   * does so before a shortcut runs or a mouse goes down elsewhere, and when the window is left or hidden. Call it before
   * you read your data on any other occasion, such as a drop.
   */
  commitDraft(): void {
    const view = this.focusedView;
    view?.emit('commitDraft', view);
  }

  /** Sends an event, in the root's coordinates, into the tree. Returns whether a view used it. */
  dispatchMotionEvent(event: MotionEvent): boolean {
    if (this.#isDestroyed) return false;
    if (event.action === MotionEvent.ACTION_DOWN) this._focus.isVisible = false;
    if (event.getToolType(0) === MotionEvent.TOOL_TYPE_FINGER) this._focus.hasTouchscreen = true;
    return this.#pointers.dispatch(event);
  }

  /** Returns whether a view, a shortcut or a move of focus used the key. */
  dispatchKeyEvent(event: KeyEvent): boolean {
    if (this.#isDestroyed) return false;
    const isChord = event.modifiers.some((key) => key === 'ctrl' || key === 'alt' || key === 'super');
    if (event.action === 'down' && !isChord && !MODIFIER_KEYS.includes(event.key)) this._focus.isVisible = true;
    return this.#keys.dispatch(event);
  }

  /** Ends the gesture in progress, so that nothing stays pressed and nothing is clicked. */
  cancelGesture(): void {
    this.#pointers.cancelGesture();
  }

  /** Asks the view at a point, and then its ancestors, for a context menu. */
  showContextMenu(x: number, y: number): boolean {
    const view = this.#pointers.viewAt(x, y);
    const local = view.mapPointFromRoot(x, y);
    return view.showContextMenu(local.x, local.y);
  }

  /** Sends an error to the `'error'` listeners or, if there is none, to the page's error handler. */
  reportError(error: unknown): void {
    if (this.#isReporting || this.listenerCount('error') === 0) return this.reportUnhandled(error);
    this.#isReporting = true;
    try {
      this.emit('error', error);
    } finally {
      this.#isReporting = false;
    }
  }

  /** Detaches the views, which can be used again, and stops every frame and timer. It may be called from a listener. */
  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.cancelGesture();
    this.windowGroup.removeAllViews();
    detachTree(this.windowGroup);
    this.#scheduler.stop();
    this._frame.clear();
    this._focus.clear();
  }

  /** @internal Shows the recorded tree, and returns the number of draw calls. */
  protected abstract present(hasNewSemantics: boolean): number;

  /** @internal */
  protected abstract reportUnhandled(error: unknown): void;

  /** @internal */
  _showPointerIcon(_cursor: string | null): void {}

  #onFocusMoved(view: View | null): void {
    if (view) this.#keys.noteFocus(view);
    this._frame.noteSemanticsChanged();
    this.emit('focusChange', view);
  }

  #traverse(): void {
    const frame = this._frame;
    frame.layOut();
    this._focus.settle(this.hasWindowFocus);
    if (frame.hasMoved) this.#pointers.refreshHover();
    this.windowGroup._placeWindows();
    frame.layOut();
    if (this.#isDestroyed) return;
    const { recorded, hasNewSemantics } = frame.record();
    if (this.#isDestroyed) return;
    this.#stats = { drawCalls: this.present(hasNewSemantics), measured: frame.measured, recorded };
    frame.measured = 0;
    this.emit('frame', this.#stats);
  }
}
