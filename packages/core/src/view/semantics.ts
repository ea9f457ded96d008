import type { View } from './view.ts';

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
  role?: Role;
  /** The accessible name. Without it, a role such as button or option is named by the text inside. */
  label?: string;
  description?: string;
  /** The text that the view shows. */
  text?: string;
  /** Leaves the view and all inside it out of the mirror. */
  hidden?: boolean;
  disabled?: boolean;
  checked?: boolean | 'mixed';
  pressed?: boolean;
  selected?: boolean;
  expanded?: boolean;
  current?: boolean;
  busy?: boolean;
  invalid?: boolean;
  required?: boolean;
  readOnly?: boolean;
  modal?: boolean;
  multiSelectable?: boolean;
  hasPopup?: 'menu' | 'listbox' | 'dialog';
  orientation?: 'horizontal' | 'vertical';
  value?: number;
  min?: number;
  max?: number;
  /** The value in words, such as "40%". */
  valueText?: string;
  /** Of a heading, from 1. */
  level?: number;
  /** Counted from 1. */
  positionInSet?: number;
  setSize?: number;
  /** Has changes to the text inside read out. */
  live?: 'polite' | 'assertive';
  keyShortcuts?: string;
  controls?: View | null;
  activeDescendant?: View | null;
  labelledBy?: View | null;
  describedBy?: View | null;
}

/** Gathers a view's semantics: its class's, then its parent's additions, then what its user set. */
export function collectSemantics(view: View): Semantics {
  const semantics: Semantics = {};
  try {
    view['onProvideSemantics'](semantics);
    view.parent?.['onProvideChildSemantics'](view, semantics);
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
