import { ColorSpace, type Rgb } from '@chromaview/colors';
import type { Cancel, Clock } from '../../animation/clock.ts';
import { ColorDrawable } from '../../drawable/color-drawable.ts';
import type { LayoutDirection } from '../../geometry/direction.ts';
import type { TextMeasurer } from '../../graphics/font.ts';
import type { KeyEvent } from '../../input/key-event.ts';
import { MotionEvent } from '../../input/motion-event.ts';
import { Theme, type ThemeEnvironment } from '../../theme/theme.ts';
import type { ThemedColor } from '../../theme/themed-color.ts';
import type { ActionMode } from '../input/action-mode.ts';
import { recordView } from '../drawing/drawing.ts';
import { Emitter } from '../tree/emitter.ts';
import { dropFocus } from '../focus/focus.ts';
import { FocusVacancy } from '../focus/focus-vacancy.ts';
import { FrameScheduler } from './frame-scheduler.ts';
import { KeyRouter } from './key-router.ts';
import { exactly } from '../layout/measure-spec.ts';
import { PointerRouter } from './pointer-router.ts';
import { attachTree, detachTree, inherit, walk } from '../tree/tree.ts';
import type { View } from '../view.ts';
import { WindowGroup } from './window-group.ts';

/** Views may ask for a layout during one, but this many in a row means that they will never agree. */
const MAX_LAYOUT_PASSES = 10;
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

let lastFontsVersion = 0;

/** Runs a tree of views: its frames, its input and its focus. `mount` makes one for a page, and `TestRoot` is one without. */
export abstract class ViewRoot extends Emitter {
  declare readonly $events: RootEvents;

  /** The top of the tree, which holds the content and any menus and dialogs. */
  readonly windowGroup: WindowGroup = new WindowGroup();
  /** What the views in this root measure text with. */
  readonly textMeasurer: TextMeasurer;

  /** @internal */ _measured = 0;
  /** @internal Views compare it with the one that they last measured text under. */ _fontsVersion = ++lastFontsVersion;
  /** @internal */ _environment: ThemeEnvironment = {};
  /** @internal */ _hasTouchscreen = false;
  /** @internal */ _showsFocus = true;

  readonly #scheduler: FrameScheduler;
  readonly #pointers = new PointerRouter(this);
  readonly #keys = new KeyRouter(this.windowGroup);
  #toRecord: View[] = [];
  #toReveal: View | null = null;
  #vacancy: FocusVacancy | null = null;
  #width = 0;
  #height = 0;
  #stats: FrameStats = { drawCalls: 0, measured: 0, recorded: 0 };
  #layoutPass = 0;
  #firstToAskAgain: View | null = null;
  #hasMoved = false;
  #hasNewSemantics = false;
  #isChanged = false;
  #hasWindowFocus = false;
  #isDestroyed = false;
  #displaySpace: Rgb = ColorSpace.get('SRGB');

  protected constructor(clock: Clock, textMeasurer: TextMeasurer) {
    super();
    this.textMeasurer = textMeasurer;
    this.#scheduler = new FrameScheduler(clock, {
      traverse: () => this.#traverse(),
      hasWork: () => this.#isChanged,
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
    return this.#width;
  }

  /** In CSS pixels. */
  get height(): number {
    return this.#height;
  }

  /** The space that paints are converted to. */
  get displaySpace(): Rgb {
    return this.#displaySpace;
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
    return this.#hasWindowFocus;
  }

  /** True from a press of a pointer until the next key. No focus ring shows meanwhile. */
  get isInTouchMode(): boolean {
    return !this._showsFocus;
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
    if (event.action === MotionEvent.ACTION_DOWN) this._showFocus(false);
    if (event.getToolType(0) === MotionEvent.TOOL_TYPE_FINGER) this._hasTouchscreen = true;
    return this.#pointers.dispatch(event);
  }

  /** Returns whether a view, a shortcut or a move of focus used the key. */
  dispatchKeyEvent(event: KeyEvent): boolean {
    if (this.#isDestroyed) return false;
    const isChord = event.modifiers.some((key) => key === 'ctrl' || key === 'alt' || key === 'super');
    if (event.action === 'down' && !isChord && !MODIFIER_KEYS.includes(event.key)) this._showFocus(true);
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
  #isReporting = false;

  /** Detaches the views, which can be used again, and stops every frame and timer. It may be called from a listener. */
  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.cancelGesture();
    this.windowGroup.removeAllViews();
    detachTree(this.windowGroup);
    this.#scheduler.stop();
    this.#toRecord = [];
    this.#toReveal = this.#vacancy = null;
  }

  /** @internal Shows the recorded tree, and returns the number of draw calls. */
  protected abstract present(hasNewSemantics: boolean): number;

  /** @internal */
  protected abstract reportUnhandled(error: unknown): void;

  /** @internal */
  _showPointerIcon(_cursor: string | null): void {}

  /** @internal */
  _resize(width: number, height: number): void {
    this.#width = Math.round(width);
    this.#height = Math.round(height);
    this.windowGroup.requestLayout();
  }

  /** @internal */
  _setEnvironment(environment: ThemeEnvironment): void {
    this._environment = environment;
    inherit(this.windowGroup, true);
  }

  /** @internal */
  _setDisplaySpace(space: Rgb): void {
    this._requestFrame();
    if (space === this.#displaySpace) return;
    this.#displaySpace = space;
    this.#tellAll((view) => view['onDisplaySpaceChanged']());
    this.emit('displayChange', space);
  }

  /** @internal */
  _onFontsChanged(): void {
    this._fontsVersion = ++lastFontsVersion;
    inherit(this.windowGroup);
  }

  /** @internal */
  _setWindowFocus(hasFocus: boolean): void {
    if (hasFocus === this.#hasWindowFocus) return;
    this.#hasWindowFocus = hasFocus;
    if (!hasFocus) this.focusedView?._cancelKeyPress();
    if (!hasFocus) this.commitDraft();
    this.#tellAll((view) => view['onWindowFocusChanged'](hasFocus));
  }

  /** @internal */
  _setWindowVisible(isVisible: boolean): void {
    if (!isVisible) this.cancelGesture();
    if (!isVisible) this.commitDraft();
    this.#tellAll((view) => view['onWindowVisibilityChanged'](isVisible ? 'visible' : 'gone'));
  }

  /** @internal Focus has come from the page by Tab. */
  _enterFocus(direction: 'forward' | 'backward'): boolean {
    this._showFocus(true);
    return this.#keys.enter(direction);
  }

  /** @internal Focus has gone to the page. */
  _dropFocus(): void {
    dropFocus(this.windowGroup);
  }

  /** @internal */
  _showFocus(shows: boolean): void {
    if (shows === this._showsFocus) return;
    this._showsFocus = shows;
    this.focusedView?.refreshDrawableState();
    this.focusedView?.invalidate();
  }

  /** @internal */
  _onFocusMoved(view: View | null): void {
    if (view) this.#keys.noteFocus(view);
    if (view) this.#vacancy = null;
    this.#toReveal = this.#pointers.isFocusing ? null : view;
    this._onSemanticsChanged();
    this.emit('focusChange', view);
  }

  /** @internal */
  _onFocusVacated(view: View): void {
    this.#vacancy = new FocusVacancy(view);
    this._requestFrame();
  }

  /** @internal */
  _requestFrame(): void {
    this.#isChanged = true;
    this.#scheduler.schedule();
  }

  /** @internal */
  _queueRecording(view: View): void {
    this.#toRecord.push(view);
    this._requestFrame();
  }

  /** @internal A view has moved, scrolled, come or gone. */
  _onGeometryChanged(): void {
    this.#hasMoved = true;
    this._onSemanticsChanged();
  }

  /** @internal */
  _onSemanticsChanged(): void {
    this.#hasNewSemantics = true;
    this._requestFrame();
  }

  /** @internal False in the last pass of a layout that does not settle. */
  _admitsLayoutRequest(view: View): boolean {
    if (this.#layoutPass > 0) this.#firstToAskAgain ??= view;
    return this.#layoutPass <= MAX_LAYOUT_PASSES;
  }

  #tellAll(tell: (view: View) => void): void {
    walk(this.windowGroup, (view) => {
      try {
        tell(view);
      } catch (error) {
        this.reportError(error);
      }
    });
  }

  #traverse(): void {
    this.#layOut();
    this.#fillVacancy();
    const revealed = this.#toReveal;
    this.#toReveal = null;
    if (revealed?.root === this)
      revealed._guard(() => revealed.requestRectangleOnScreen(revealed['focusedRect'], true));
    if (this.#hasMoved) this.#pointers.refreshHover();
    this.windowGroup._placeWindows();
    this.#layOut();
    if (this.#isDestroyed) return;

    // What is asked for from here on, as by an `onDraw` that animates, is for the next frame.
    const hasNewSemantics = this.#hasNewSemantics;
    this.#isChanged = this.#hasMoved = this.#hasNewSemantics = false;
    const recorded = this.#record();
    if (this.#isDestroyed) return;
    this.#stats = { drawCalls: this.present(hasNewSemantics), measured: this._measured, recorded };
    this._measured = 0;
    this.emit('frame', this.#stats);
  }

  #fillVacancy(): void {
    const vacancy = this.#vacancy;
    this.#vacancy = null;
    if (!vacancy || !this.#hasWindowFocus || this.focusedView) return;
    vacancy.fill(this.windowGroup, this._showsFocus);
    // Scrolling would take away what is under the pointer.
    if (!this._showsFocus) this.#toReveal = null;
  }

  #layOut(): void {
    const top = this.windowGroup;
    try {
      while (top.isLayoutRequested && !this.#isDestroyed) {
        const culprit = this.#firstToAskAgain;
        this.#firstToAskAgain = null;
        this.#layoutPass++;
        top.measure(exactly(this.#width), exactly(this.#height));
        top.layout(0, 0, this.#width, this.#height);
        if (this.#layoutPass <= MAX_LAYOUT_PASSES) continue;
        const advice = 'Do not change sizes or children on every layout.';
        const message = `${String(culprit)} still asks for a layout after ${MAX_LAYOUT_PASSES} in one frame. ${advice}`;
        return this.reportError(new Error(message));
      }
    } finally {
      this.#layoutPass = 0;
      this.#firstToAskAgain = null;
    }
  }

  #record(): number {
    const views = this.#toRecord;
    this.#toRecord = [];
    let count = 0;
    for (const view of views) {
      if (!view._isDirty || view.root !== this) continue;
      view._isDirty = false;
      // Such a view is invalidated again when it is shown or gets its size.
      if (!view.isLaidOut || !view._node.visible) continue;
      recordView(view);
      count++;
    }
    return count;
  }
}
