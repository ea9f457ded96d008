import type { LayoutDirection } from '../../geometry/direction.ts';
import type { Theme, ThemeEnvironment } from '../../theme/theme.ts';

/** What comes down the tree. A view that changes none of it shares its parent's record. */
export interface Inherited {
  /** Null where neither the view nor an ancestor has one. */
  readonly theme: Theme | null;
  readonly direction: LayoutDirection;
  /** The root's, when the view was last attached. Text that was measured under another is out of date. */
  readonly fontsVersion: number;
}

/** What a root puts in at the top. */
export interface Ambience {
  readonly environment: ThemeEnvironment;
  readonly fontsVersion: number;
}

/** A view, as one that inherits. */
export interface Heir {
  readonly theme: Theme | null;
  readonly layoutDirection: LayoutDirection | 'inherit';
  readonly parent: { readonly _inherited: Inherited } | null;
  readonly root: { readonly _surroundings: Ambience } | null;
  readonly _drawnChildren: readonly Heir[];
  /** Assigning it tells the view's collaborators and hooks. */
  _inherited: Inherited;
  /** Its theme has changed, and all inside it have heard. */
  _noteThemeApplied(): void;
}

export const NOTHING_INHERITED: Inherited = { theme: null, direction: 'ltr', fontsVersion: 0 };

/** Passes the theme, the direction and the fonts down: as far as they change anything, or if `isThorough` all the way. */
export function inherit(view: Heir, isThorough = false): void {
  const { theme } = view._inherited;
  if (!inheritOwn(view) && !isThorough) return;
  for (const child of view._drawnChildren) inherit(child, isThorough);
  if (view._inherited.theme !== theme) view._noteThemeApplied();
}

/** Brings one view up to date. Returns whether its children have to be as well. */
export function inheritOwn(view: Heir): boolean {
  const { theme: givenTheme, layoutDirection: givenDirection, _inherited: old } = view;
  const above = view.parent?._inherited ?? NOTHING_INHERITED;
  const ambience = view.root?._surroundings;
  const theme = givenTheme && ambience ? givenTheme.forEnvironment(ambience.environment) : (givenTheme ?? above.theme);
  const direction = givenDirection === 'inherit' ? above.direction : givenDirection;
  const { fontsVersion } = ambience ?? old;
  if (holds(old, theme, direction, fontsVersion)) return false;
  view._inherited = holds(above, theme, direction, fontsVersion) ? above : { theme, direction, fontsVersion };
  return true;
}

function holds(record: Inherited, theme: Theme | null, direction: LayoutDirection, fontsVersion: number): boolean {
  return record.theme === theme && record.direction === direction && record.fontsVersion === fontsVersion;
}
