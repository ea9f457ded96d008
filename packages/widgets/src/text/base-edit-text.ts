import { Font, MeasureSpec, MotionEvent } from '@chromaview/core';
import type { Theme, Canvas, FocusDirection, KeyEvent, Rect, Semantics, TextAlign } from '@chromaview/core';
import { clamp, requireFinite, requireIndex, requireInstance, requireOneOf, requireText } from '@chromaview/core/kit';
import type { TextInputState } from '@chromaview/core/kit';
import { BaseField } from './base-field.ts';
import { CaretBlink } from './caret-blink.ts';
import { requireLimit } from './checks.ts';
import { ENTER_KEY_HINTS, INPUT_MODES, type EnterKeyHint, type InputMode } from './edit-text-props.ts';
import type { BaseEditTextProps, EditTextEvents, TextSelection } from './edit-text-props.ts';
import type { EditTextStyle } from './edit-text-style.ts';
import type { FieldStyler } from './field-frame.ts';
import { attributesOf, paddingBetween } from './field-input.ts';
import { isForDomField } from './field-keys.ts';
import { FieldText, type FieldTextStyle } from './field-text.ts';
import { drawFrame } from './frame-drawing.ts';
import { paintFor } from './painting.ts';
import { SelectionCommands } from './selection-commands.ts';
import { SelectionGestures } from './selection-gestures.ts';
import { SelectionPainter } from './selection-painter.ts';
import { resolveAlign, TEXT_ALIGNS } from './text-align.ts';
import { TextEditor } from './text-editor.ts';
import { IS_APPLE, SelectionKeys } from './text-selection.ts';

const DEFAULT_OPTIONS = {
  textAlign: 'start' as TextAlign,
  minLines: 1,
  maxLines: Infinity,
  showCounter: false,
  password: false,
  required: false,
  selectAllOnFocus: false,
  inputMode: 'text' as InputMode,
  enterKeyHint: null as EnterKeyHint | null,
  autocomplete: 'off',
  name: '',
  spellcheck: true,
};
type Options = typeof DEFAULT_OPTIONS;

/** The text editing of `EditText` and `NumberField`. On a page, a real DOM field lies over it and takes the typing. */
export abstract class BaseEditText<Value> extends BaseField {
  declare readonly $props: BaseEditTextProps<Value>;
  declare readonly $events: EditTextEvents<Value>;

  /** @internal */
  protected abstract override readonly fieldStyler: FieldStyler<EditTextStyle>;
  readonly #options = { ...DEFAULT_OPTIONS };
  readonly #editor: TextEditor = new TextEditor({
    changed: (before) => this.#onStateChanged(before),
    input: () => (this as BaseEditText<Value>).emit('input', this.text),
    commit: () => this.onCommit(),
    commitDraft: () => this.onDraftWanted(),
  });
  readonly #text = new FieldText(this, this.#editor, () => this.#textStyle);
  readonly #keys = new SelectionKeys(this.#text);
  readonly #gestures = new SelectionGestures(this, this.#text);
  readonly #commands = new SelectionCommands(this);
  readonly #blink = new CaretBlink(this);
  #revealsCaret = false;
  #laidOutTheme: Theme | null = null;
  /** The press in progress is the one that brought focus. */
  #isFocusingPress = false;

  protected constructor() {
    super({ focusable: true, pointerIcon: 'text' });
    (this as BaseEditText<Value>).on('commitDraft', () => this.onDraftWanted());
  }

  /** As `View.set`, but the text is assigned after `multiline` and before `selection`, whatever their order. */
  override set(props: this['$props'] | undefined): this {
    return super.set(props && { multiline: undefined, text: undefined, ...(props as object) });
  }

  /** Assigning another text puts the caret at its end and empties the history. One line turns newlines into spaces. */
  get text(): string {
    return this.#editor.state.text;
  }
  set text(text: string) {
    this.#editor.assign(requireText('text', text));
  }

  /** Shown at the end of the box, such as a unit. */
  get suffix(): string {
    return this.frame.suffix;
  }
  set suffix(value: string) {
    this.setFrame('suffix', requireText('suffix', value));
  }

  /** For the text, in place of the theme's. */
  get font(): Font | null {
    return this.frame.font;
  }
  set font(value: Font | null) {
    this.setFrame('font', value === null ? null : requireInstance('font', value, Font));
  }

  /** `'start'` at first. */
  get textAlign(): TextAlign {
    return this.#options.textAlign;
  }
  set textAlign(value: TextAlign) {
    this.#setOption('textAlign', requireOneOf('textAlign', value, TEXT_ALIGNS));
  }

  /** Whether the text wraps and Enter starts a new line. */
  get multiline(): boolean {
    return this.#editor.multiline;
  }
  set multiline(value: boolean) {
    if (value === this.#editor.multiline) return;
    this.#editor.multiline = value;
    this.#editor.assign(this.text);
    this.reflow();
  }

  /** The least height of a field of many lines; 1 at first. */
  get minLines(): number {
    return this.#options.minLines;
  }
  set minLines(value: number) {
    this.#setOption('minLines', requireLimit('minLines', requireFinite('minLines', value), 1));
  }

  /** The height at which a field of many lines stops growing and scrolls. */
  get maxLines(): number {
    return this.#options.maxLines;
  }
  set maxLines(value: number) {
    this.#setOption('maxLines', requireLimit('maxLines', value, 1));
  }

  /** The longest text that the user can enter, counted as `text.length` is. Assignments are not cut. */
  get maxLength(): number {
    return this.#editor.maxLength;
  }
  set maxLength(value: number) {
    this.#editor.maxLength = requireLimit('maxLength', value, 0);
    this.reflow();
  }

  /** Whether the length and `maxLength` are shown under the field. */
  get showCounter(): boolean {
    return this.#options.showCounter;
  }
  set showCounter(value: boolean) {
    this.#setOption('showCounter', value);
  }

  /** Shows bullets, and keeps the text from the clipboard. It applies to a field of one line. */
  get password(): boolean {
    return this.#options.password;
  }
  set password(value: boolean) {
    this.#setOption('password', value);
  }

  /** The text can still be selected and copied. */
  get readOnly(): boolean {
    return this.#editor.isLocked;
  }
  set readOnly(value: boolean) {
    this.#editor.isLocked = value;
    this.#restartCaret();
    this.invalidateSemantics();
  }

  /** Tells screen readers that the field must be filled in. */
  get required(): boolean {
    return this.#options.required;
  }
  set required(value: boolean) {
    this.#setOption('required', value);
  }

  /** Whether a click or `requestFocus` selects the text, as Tab does in a field of one line. */
  get selectAllOnFocus(): boolean {
    return this.#options.selectAllOnFocus;
  }
  set selectAllOnFocus(value: boolean) {
    this.#setOption('selectAllOnFocus', value);
  }

  /** `'text'` at first. */
  get inputMode(): InputMode {
    return this.#options.inputMode;
  }
  set inputMode(value: InputMode) {
    this.#setOption('inputMode', requireOneOf('inputMode', value, INPUT_MODES));
  }

  /** Null leaves it to the browser. */
  get enterKeyHint(): EnterKeyHint | null {
    return this.#options.enterKeyHint;
  }
  set enterKeyHint(value: EnterKeyHint | null) {
    this.#setOption('enterKeyHint', value === null ? null : requireOneOf('enterKeyHint', value, ENTER_KEY_HINTS));
  }

  /** What the browser may fill in, as in HTML: `'email'`, `'current-password'`. `'off'` at first. */
  get autocomplete(): string {
    return this.#options.autocomplete;
  }
  set autocomplete(value: string) {
    this.#setOption('autocomplete', requireText('autocomplete', value));
  }

  /** The name of the DOM field, for autofill and for a form around the root. */
  get name(): string {
    return this.#options.name;
  }
  set name(value: string) {
    this.#setOption('name', requireText('name', value));
  }

  /** Whether a phone may correct and capitalize what is typed; true at first. */
  get spellcheck(): boolean {
    return this.#options.spellcheck;
  }
  set spellcheck(value: boolean) {
    this.#setOption('spellcheck', value);
  }

  /** An offset inside a grapheme moves to its start. */
  get selection(): TextSelection {
    const { anchor, focus } = this.#editor.state;
    return { anchor, focus };
  }
  set selection({ anchor, focus }: TextSelection) {
    const count = this.text.length + 1;
    this.#editor.select(requireIndex('anchor', anchor, count), requireIndex('focus', focus, count));
  }

  /** Empty if there is only a caret. */
  get selectedText(): string {
    const { text, anchor, focus } = this.#editor.state;
    return text.substring(anchor, focus);
  }

  /** Whether an input method is in the middle of a word. `text` includes what it has so far. */
  get isComposing(): boolean {
    return this.#editor.state.composing !== null;
  }

  /** Whether the user has changed the text since it was last committed or assigned. */
  get hasDraft(): boolean {
    return this.#editor.hasDraft;
  }

  /** Where the caret is drawn, in the view, as of the last layout. */
  get caretBounds(): Rect {
    return this.#text.caretRect;
  }

  /** Whether `undo` would do anything. */
  get canUndo(): boolean {
    return this.#editor.canUndo;
  }

  /** Whether `redo` would do anything. */
  get canRedo(): boolean {
    return this.#editor.canRedo;
  }

  override get baseline(): number {
    const viewport = this.frame.arrange(this.measuredWidth, this.measuredHeight, this.multiline);
    return Math.round(viewport.top + this.#text.layoutFor(viewport.width).baseline);
  }

  /** Selects the whole text. */
  selectAll(): void {
    this.#editor.select(0, this.text.length);
  }

  /** Puts text in the place of the selection as if the user had pasted it: it fires `input` and can be undone. */
  replaceSelection(text: string): void {
    this.#editor.replaceSelection(requireText('text', text));
  }

  /** Takes back the user's last edit. Returns whether there was one. */
  undo(): boolean {
    return this.#editor.undo();
  }

  /** Makes an undone edit again. Returns whether there was one. */
  redo(): boolean {
    return this.#editor.redo();
  }

  /** Ends the edit in progress as Enter does, which fires `change` if there is one. */
  commit(): void {
    this.#editor.commit();
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (event.matches('Mod+Z')) return this.#editor.ownsUndo && this.undo();
    if (event.matches('Mod+Shift+Z') || (!IS_APPLE && event.matches('Mod+Y'))) return this.redo();
    if (event.matches(this.multiline ? 'Mod+Enter' : 'Enter')) {
      this.commit();
      return (this as BaseEditText<Value>).emit('submit', this.payload);
    }
    const pageLines = this.multiline ? Math.floor(this.#text.viewport.height / this.#textStyle.lineHeight) : 0;
    if (this.#keys.onKeyDown(event, pageLines)) return true;
    if (!isForDomField(event) && !(this.multiline && event.key === 'Enter')) return false;
    event.allowDefault();
    return true;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (!this.enabled) return true;
    if (event.action === MotionEvent.ACTION_DOWN) this.#isFocusingPress = !this.isFocused;
    this.#gestures.onTouchEvent(event);
    if (event.action !== MotionEvent.ACTION_UP || !this.isFocused) return true;
    if (this.#gestures.isByFinger) this.#offerCommands();
    if (this.#isFocusingPress && this.selectAllOnFocus && this.selectedText === '') this.selectAll();
    return true;
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    return event.action === MotionEvent.ACTION_SCROLL && this.#text.scrollBy(event.deltaX, event.deltaY);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { frame } = this;
    const across = frame.beforeText + frame.afterText;
    const width = this.fieldStyler.style.textWidth + across;
    this.setContentSize(width, 0, widthSpec, MeasureSpec.makeMeasureSpec(0, MeasureSpec.UNSPECIFIED));
    const boxWidth = Math.max(0, this.measuredWidth - this.padding.left - this.padding.right);
    const height = frame.heightFor(boxWidth, this.#countLines(Math.max(0, boxWidth - across)));
    this.setContentSize(width, height, widthSpec, heightSpec);
  }

  protected override onLayout(): void {
    const text = this.#text;
    const oldWidth = text.viewport.width;
    const isRethemed = this.#laidOutTheme !== this.resolvedTheme;
    this.#laidOutTheme = this.resolvedTheme;
    const hasKeptPlace = text.arrange(this.frame.arrange(this.width, this.height, this.multiline), isRethemed);
    if (this.#revealsCaret || (this.isFocused && !hasKeptPlace && text.viewport.width !== oldWidth))
      this.#revealCaret();
    this.invalidateSemantics();
  }

  protected override onDraw(canvas: Canvas): void {
    const { frame } = this;
    const text = this.#text;
    const { left, top, right, bottom } = text.viewport;
    const { box } = frame;
    drawFrame(canvas, frame, text.viewport, this.text === '', this.#textStyle.align);
    // Tall glyphs may leave their line, but lines that are scrolled away must not run into the label.
    const [above, below] = this.multiline ? [top - 2, bottom + 2] : [box.top, box.bottom];
    const painter = this.isFocused ? SelectionPainter.of(this) : null;
    // A caret at either end has half of its width outside the text.
    const beside = Math.max(1, Math.ceil((painter?.style.caretWidth ?? 0) / 2));
    canvas.save();
    canvas.clipRect(left - beside, above, right + beside, below);
    painter?.drawHighlight(canvas, text);
    text.draw(canvas, paintFor(this, frame.style.textColor));
    if (this.#hasCaret && this.#blink.isLit) painter?.drawCaret(canvas, text.caretRect);
    canvas.restore();
    if (!painter) return;
    const overhang = painter.handleOverhang;
    canvas.save();
    canvas.clipRect(left - overhang, top, right + overhang, bottom + overhang);
    painter.drawHandles(canvas, this.#gestures.handles());
    canvas.restore();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    const { box, message } = this.frame;
    const { viewport, scrollX, scrollY } = this.#text;
    const { font, lineHeight, align } = this.#textStyle;
    const { multiline } = this;
    semantics.role = 'textbox';
    semantics.invalid = this.error !== '' || undefined;
    semantics.readOnly = this.readOnly || undefined;
    semantics.required = this.required || undefined;
    const attributes = attributesOf(this);
    const look = { box, padding: paddingBetween(box, viewport), font, lineHeight, align, scrollX, scrollY };
    semantics.textInput = { client: this.#editor, multiline, attributes, message, ...look };
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    const isByTab = direction === 'forward' || direction === 'backward';
    if (isFocused && direction && (this.selectAllOnFocus || (isByTab && !this.multiline))) this.selectAll();
    else if (isFocused && direction && this.isLaidOut && !this.isLayoutRequested) this.#text.revealCaret();
    this.#restartCaret();
    if (isFocused) return;
    this.#commands.withdraw();
    // As in HTML, a line that has been left shows its start.
    this.#text.scrollBy(-this.#text.scrollX, 0);
    this.commit();
  }

  protected override onWindowFocusChanged(): void {
    if (this.isFocused) this.#restartCaret();
  }

  protected override onDetachedFromWindow(): void {
    this.#gestures.cancel();
    this.#blink.restart(0);
    super.onDetachedFromWindow();
  }

  /** @internal What `change` and `submit` carry. */
  protected abstract get payload(): Value;

  /** @internal The user has finished a change. */
  protected onCommit(): void {
    (this as BaseEditText<Value>).emit('change', this.payload);
  }

  /** @internal A commit that the user did not ask for, and may type on after. */
  protected onDraftWanted(): void {
    this.#editor.commit();
  }

  /** @internal The text as it stands counts as committed, and none of it can be undone in the field. */
  protected acceptText(): void {
    this.#editor.accept();
  }

  /** @internal */
  protected override get isEmpty(): boolean {
    return this.text === '';
  }

  /** @internal */
  protected override reflow(): void {
    this.#text.reset();
    this.#count();
    if (this.isFocused) this.#restartCaret();
    super.reflow();
  }

  get #textStyle(): FieldTextStyle {
    return {
      ...this.frame.textStyle,
      align: resolveAlign(this.textAlign, this.resolvedLayoutDirection),
      isPassword: this.password && !this.multiline,
    };
  }

  get #hasCaret(): boolean {
    return this.isFocused && this.root?.hasWindowFocus === true && !this.readOnly && this.selectedText === '';
  }

  #setOption<Name extends keyof Options>(name: Name, value: Options[Name]): void {
    if (this.#options[name] === value) return;
    this.#options[name] = value;
    this.reflow();
  }

  #count(): void {
    const limit = this.maxLength === Infinity ? '' : `/${this.maxLength}`;
    this.frame.counter = this.showCounter ? `${this.text.length}${limit}` : '';
  }

  #countLines(width: number): number {
    if (!this.multiline) return 1;
    return clamp(this.#text.layoutFor(width).lineCount, Math.min(this.minLines, this.maxLines), this.maxLines);
  }

  #offerCommands(): void {
    if (this.selectedText === '' || this.#textStyle.isPassword) return;
    const end = Math.max(this.selection.anchor, this.selection.focus);
    this.#commands.offer(this.selectedText, {
      ...(!this.readOnly && { Cut: () => this.replaceSelection('') }),
      Copy: () => this.#editor.select(end, end),
    });
  }

  #onStateChanged(before: TextInputState): void {
    this.#commands.withdraw();
    if (before.text !== this.text) {
      this.#text.reset();
      this.#count();
      if (this.multiline) this.requestLayout();
      else if (!this.isLayoutRequested) this.#text.scrollBy(0, 0);
      this.moveLabel();
    }
    this.#restartCaret();
    if (!this.isFocused) return;
    if (this.isLayoutRequested) this.#revealsCaret = true;
    else this.#revealCaret();
  }

  #revealCaret(): void {
    this.#revealsCaret = false;
    this.#text.revealCaret();
    this.requestRectangleOnScreen(this.#text.caretRect, true);
  }

  #restartCaret(): void {
    this.#blink.restart(this.#hasCaret ? SelectionPainter.of(this).style.blinkDuration : 0);
  }
}
