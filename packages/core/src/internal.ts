// For @chromaview/widgets alone. Nothing here is promised to anyone.
export * from './support/checks.ts';
export * from './support/math.ts';
export { applyNodeScroll, drawNode } from './graphics/canvas.ts';
export { RenderNode } from './graphics/render-node.ts';
export { normalizeStatefulColor, resolveStatefulColor } from './drawable/color-state-list.ts';
export { normalizeColor } from './theme/themed-color.ts';
export { alignBetween, checkGravity, resolveGravity, type Alignment } from './view/gravity.ts';
export { atMost, childMeasureSpec, exactly, resolveSize } from './view/measure-spec.ts';
export { SHORTCUT_MODIFIER } from './input/input-event.ts';
export { parseShortcut } from './input/shortcut.ts';
export type { TextInput, TextInputClient, TextInputState, TextParts } from './view/text-input.ts';
export { copyText, openLink } from './host/page-actions.ts';
