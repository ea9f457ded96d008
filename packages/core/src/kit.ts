// What it takes to write a widget. The built-in ones use nothing else.

export { defineStyle, type StyleDefinition } from './theme/style-definition.ts';
export { Styler, type StylerOptions, type ViewLook } from './view/style/styler.ts';
export { DrawableLayer } from './view/drawing/drawable-layer.ts';
export { drawnPart, type PartPainter } from './drawable/drawn-part.ts';
export { resolveStatefulColor, requireStatefulColor } from './drawable/color-state-list.ts';
export { requireCornerRadius } from './drawable/box.ts';
export { requireThemedColor } from './theme/themed-color.ts';

export { describeValue, requireBoolean, requireFinite, requireIndex, requireInRange } from './support/checks.ts';
export { requireInstance, requireNonNegative, requireOneOf, requirePositive, requireText } from './support/checks.ts';
export { clamp, lerp } from './support/math.ts';

export {
  alignBetween,
  requireGravity,
  resolveGravity,
  type Alignment,
  type ResolvedGravity,
} from './view/layout/gravity.ts';
export { atMost, exactly } from './view/layout/measure-spec.ts';

export { DragRecognizer, type Drag, type DragRecognizerOptions } from './view/input/drag-recognizer.ts';
export { SHORTCUT_MODIFIER } from './input/input-event.ts';
export { parseShortcut, type Shortcut } from './input/shortcut.ts';

export type {
  LinkSemantics,
  TextInput,
  TextInputClient,
  TextInputState,
  TextParts,
} from './view/semantics/text-input.ts';
export { copyText, openLink } from './host/page-actions.ts';
