import type { Drawable } from '../../drawable/drawable.ts';
import { isDrawnPart } from '../../drawable/drawn-part.ts';
import type { StyleDefinition } from '../../theme/style-definition.ts';
import type { Part } from '../../theme/styles.ts';
import { isAlike, type ResolvedStyle } from '../../theme/style-sheet.ts';
import type { EdgeSizes } from '../layout/edges.ts';
import type { View } from '../view.ts';
import { isFirstFailure, makeGuardedPart } from './guarded-part.ts';

/**
 * How a widget's own properties bear on its style, and what it does with a new one. Each function is given the view, so
 * that all views of a class can share one of these.
 */
export interface StylerOptions<Style> {
  /** Such as `['tonal', isDanger && 'danger']`. A theme's style of the same name applies, under that of `styleName`. */
  readonly variants?: (view: View) => readonly (string | false | null)[];
  /** The entries that the widget's own properties replace. One that is null or undefined replaces nothing. */
  readonly own?: (view: View) => { readonly [Name in keyof Style]?: Style[Name] | null };
  /** Called with the first style, and then with each new one. The view is measured and drawn again in any case. */
  readonly onChange?: (style: Style, view: View) => void;
}

/** The properties of a view that a style may give it. */
export interface ViewLook {
  /** As `View.background`. */
  readonly background?: Drawable | null;
  /** As `View.foreground`. */
  readonly foreground?: Drawable | null;
  /** As `View.padding`. */
  readonly padding?: EdgeSizes;
  /** As `View.minimumWidth`. */
  readonly minimumWidth?: number;
  /** As `View.minimumHeight`. */
  readonly minimumHeight?: number;
  /** As `View.elevation`. */
  readonly elevation?: number;
}

/** @inline */
type PartName<Style> = {
  [Name in keyof Style]-?: NonNullable<Style[Name]> extends (style: never) => unknown ? Name : never;
}[keyof Style];

const NO_VARIANTS: readonly string[] = [];

/**
 * Keeps one view in step with its style, as the theme, its `styleName` and its own properties change. It does nothing
 * until `style` is first read or `start` is called, so a constructor's props cost no drawables.
 */
export class Styler<Style extends object> {
  /** @internal The one that the view had before this. */
  readonly _next: Styler<object> | null;
  readonly #view: View;
  readonly #definition: StyleDefinition<Style>;
  readonly #options: StylerOptions<Style> | undefined;
  #resolved: ResolvedStyle<Style> | null = null;
  #style: Style | null = null;
  #parts: Record<PropertyKey, Drawable | null | undefined> | null = null;

  constructor(view: View, definition: StyleDefinition<Style>, options?: StylerOptions<Style>) {
    this.#view = view;
    this.#definition = definition;
    this.#options = options;
    this._next = view._styler;
    view._styler = this as unknown as Styler<object>;
  }

  /** The widget's own properties, over its named style, over its type's, over the default. */
  get style(): Style {
    this.start();
    return this.#style!;
  }

  /** Takes the first style now. Call it at the end of a constructor whose `onChange` gives the view its look. */
  start(): void {
    if (!this.#style) this.#update();
  }

  /** Call it when what `variants` or `own` return may have changed. */
  refresh(): void {
    if (this.#style) this.#update();
  }

  /** The view's drawable for a part. It follows the view's state, and lasts until the style changes. */
  part(name: PartName<Style>): Drawable | null {
    this.start();
    let drawable: Drawable | null | undefined = this.#parts?.[name];
    if (drawable === undefined)
      (this.#parts ??= {})[name] = drawable = this.#view._drawables.swap(null, this.make(name));
    return drawable;
  }

  /**
   * As `part`, to be placed and drawn at once from `onDraw` and not kept. Give it its bounds and level each time: a default
   * that is a `drawnPart` remembers nothing of its own, so all views with this style take turns with one.
   */
  borrow(name: PartName<Style>): Drawable | null {
    const { style } = this;
    const { style: common, defaults, sharedParts } = this.#resolved!;
    if (style !== common || style[name] !== defaults[name]) return this.part(name);
    let part = sharedParts.get(name);
    if (part === undefined) {
      const made = this.make(name);
      sharedParts.set(name, (part = isDrawnPart(made) ? made : null));
    }
    if (!part) return this.part(name);
    const view = this.#view;
    part.applyTheme(view.resolvedTheme);
    part.layoutDirection = view.resolvedLayoutDirection;
    part.state = view.drawableState;
    return part;
  }

  /** A new drawable for a part, with no owner. If the theme's function fails, that is reported and the default's is used. */
  make(name: PartName<Style>): Drawable | null {
    const { style } = this;
    const { defaults } = this.#resolved!;
    const [themed, fallback] = [style[name], defaults[name]] as Part<Style>[];
    if (themed === fallback || !themed) return themed?.(style) ?? null;
    return makeGuardedPart(
      () => themed(style),
      () => fallback?.(style) ?? null,
      (cause) => this.#reportPart(String(name), themed, cause),
    );
  }

  /** Gives the view those of these properties that the app has not assigned itself. */
  dress(look: ViewLook): void {
    this.#view._dress(look);
  }

  /** @internal Has `onChange` called again, as after the app has given a property back to the style. */
  _reapply(): void {
    if (this.#style) this.#options?.onChange?.(this.#style, this.#view);
  }

  #update(): void {
    const view = this.#view;
    const { resolvedTheme: theme } = view;
    const variants = this.#options?.variants?.(view).filter((name) => typeof name === 'string') ?? NO_VARIANTS;
    const resolved = theme._sheet.resolve(this.#definition, variants, view.styleName, theme.isDark);
    const style = withOwn(resolved.style, this.#options?.own?.(view));
    const old = this.#style;
    if (style === old || (resolved === this.#resolved && isAlike(style, old, 1))) return;
    this.#resolved = resolved;
    this.#style = style;
    for (const part of Object.values<Drawable | null | undefined>(this.#parts ?? {}))
      view._drawables.swap(part ?? null, null);
    this.#parts = null;
    if (old) view.requestLayout();
    if (old) view.invalidate();
    this.#options?.onChange?.(style, view);
    for (const error of resolved.errors.splice(0)) this.#withRoot((root) => root.reportError(error));
  }

  #reportPart(name: string, part: object, cause: unknown): void {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `The part ${this.#definition.key}.${name} failed, so its default is drawn. ${reason}`;
    this.#withRoot((root) => {
      if (isFirstFailure(root, part)) root.reportError(new Error(message, { cause }));
    });
  }

  /** A view with no root would throw an error that it is told to report, in the middle of being built. */
  #withRoot(action: (root: NonNullable<View['root']>) => void): void {
    const view = this.#view;
    if (view.root) action(view.root);
    else view.once('attach', action);
  }
}

function withOwn<Style extends object>(style: Style, own: object | undefined): Style {
  let result = style;
  for (const name in own) {
    const value: unknown = Reflect.get(own, name);
    if (value !== null && value !== undefined) result = { ...result, [name]: value };
  }
  return result;
}
