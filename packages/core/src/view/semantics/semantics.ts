import type { View } from '../view.ts';
import type { TextInput, TextParts } from './text-input.ts';

/** A WAI-ARIA role, or `'text'` for plain text. */
export type Role =
  | 'text'
  | 'alert'
  | 'alertdialog'
  | 'button'
  | 'checkbox'
  | 'combobox'
  | 'dialog'
  | 'group'
  | 'heading'
  | 'img'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'menu'
  | 'menuitem'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'region'
  | 'separator'
  | 'slider'
  | 'spinbutton'
  | 'status'
  | 'switch'
  | 'tab'
  | 'tablist'
  | 'tabpanel'
  | 'textbox'
  | 'toolbar'
  | 'tooltip'
  | (string & {});

/** What a view is to a screen reader or a test. The entries are those of WAI-ARIA. A view with no role is decoration. */
export interface Semantics {
  /** What kind of thing the view is. */
  role?: Role;
  /** The accessible name. Without it, a role such as button or option is named by the text inside. */
  label?: string;
  /** More about the view, read after its name. */
  description?: string;
  /** The text that the view shows. */
  text?: string;
  /** Leaves the view and all inside it out of the mirror. */
  hidden?: boolean;
  /** It cannot be used now. A view that is not `enabled` says so by itself. */
  disabled?: boolean;
  /** The state of a checkbox, a radio button or a switch. */
  checked?: boolean | 'mixed';
  /** The state of a toggle button. */
  pressed?: boolean;
  /** Whether an option or a tab is selected. */
  selected?: boolean;
  /** Whether what it opens is open. */
  expanded?: boolean;
  /** It is the current one of a set, such as a step or a page. */
  current?: boolean;
  /** Its content is still changing. */
  busy?: boolean;
  /** Its value is not acceptable. */
  invalid?: boolean;
  /** It has to be given a value. */
  required?: boolean;
  /** Its value can be read and not changed. */
  readOnly?: boolean;
  /** A dialog that blocks everything behind it. */
  modal?: boolean;
  /** More than one item inside can be selected. */
  multiSelectable?: boolean;
  /** The kind of popup that it opens. */
  hasPopup?: 'menu' | 'listbox' | 'dialog';
  /** The axis of a slider, a separator or a set of items. */
  orientation?: 'horizontal' | 'vertical';
  /** The number that a slider or a progress bar stands at. */
  value?: number;
  /** The lowest `value`. */
  min?: number;
  /** The highest `value`. */
  max?: number;
  /** The value in words, such as "40%". */
  valueText?: string;
  /** Of a heading, from 1. */
  level?: number;
  /** Counted from 1. */
  positionInSet?: number;
  /** The number of items in its set, those out of sight included. */
  setSize?: number;
  /** Has changes to the text inside read out. */
  live?: 'polite' | 'assertive';
  /** The keys that activate it, as in `aria-keyshortcuts`. */
  keyShortcuts?: string;
  /** The view whose content or presence it controls. */
  controls?: View | null;
  /** The item that is active while this view keeps the focus. */
  activeDescendant?: View | null;
  /** The view whose text names it. */
  labelledBy?: View | null;
  /** The view whose text describes it. */
  describedBy?: View | null;
  /** Has a real DOM field lie over the view and take the typing, as `EditText` does. */
  textInput?: TextInput;
  /** The links and the selection in `text`, as those of a `TextView`. */
  textParts?: TextParts;
}

/** The protected member of a view that describes it. */
export interface SemanticsHooks<V> {
  onProvideSemantics(view: V, semantics: Semantics): void;
}

/** The protected member of a group that adds to that. */
export interface ChildSemanticsHooks<Group, V> {
  onProvideChildSemantics(group: Group, child: V, semantics: Semantics): void;
}

/** A view, as something that is described. */
interface Described {
  readonly parent: { readonly _groupHooks: ChildSemanticsHooks<object, Described> } | null;
  readonly label: string;
  readonly semantics: Readonly<Semantics> | null;
  readonly clickable: boolean;
  readonly focusable: boolean;
  readonly enabled: boolean;
  readonly _children: readonly unknown[];
  readonly _hooks: SemanticsHooks<Described>;
  reportError(error: unknown): void;
}

/** Gathers a view's semantics: its class's, then its parent's additions, then what its user set. */
export function collectSemantics(view: Described): Semantics {
  const semantics: Semantics = {};
  try {
    view._hooks.onProvideSemantics(view, semantics);
    view.parent?._groupHooks.onProvideChildSemantics(view.parent, view, semantics);
  } catch (error) {
    view.reportError(error);
  }
  if (view.label) semantics.label = view.label;
  Object.assign(semantics, view.semantics);
  if (view.clickable && (semantics.role ?? 'text') === 'text') semantics.role = 'button';
  else if (view.focusable) semantics.role ??= 'group';
  if (semantics.label) semantics.role ??= view._children.length > 0 ? 'group' : 'img';
  if (!view.enabled && semantics.role && semantics.role !== 'text') semantics.disabled ??= true;
  return semantics;
}
