import { ShapeDrawable, View, type CornerRadius, type LayoutParams, type ThemedColor } from '@chromaview/core';
import { FlowLayout, LinearLayout, TextView, type LinearLayoutProps, type TextViewProps } from '@chromaview/widgets';
import { styled } from './editor-style.ts';

export const WIDE: LayoutParams = { width: 'match_parent' };
export const FILL: LayoutParams = { width: 'match_parent', height: 'match_parent' };
/** The rest of a row. */
export const GROW: LayoutParams = { width: 0, weight: 1 };
/** The rest of a column. */
export const REST: LayoutParams = { width: 'match_parent', height: 0, weight: 1 };

/** What the bars and panels adapt to. */
export interface WindowShape {
  /** There is room for one panel. */
  readonly isNarrow: boolean;
  /** Bars of the usual height would leave next to nothing between them, as at 400% zoom. */
  readonly isShort: boolean;
}

export function shapeOf(width: number, height: number): WindowShape {
  return { isNarrow: width < 720, isShort: height < 420 };
}

export function row(children: View[], props?: LinearLayoutProps): LinearLayout {
  return new LinearLayout({ gravity: 'center_vertical', gap: 8, layoutParams: WIDE, children, ...props });
}

export function column(children: View[], props?: LinearLayoutProps): LinearLayout {
  return new LinearLayout({ orientation: 'vertical', gap: 12, layoutParams: WIDE, children, ...props });
}

/** The column that fills a tool's page. */
export function page(children: View[]): LinearLayout {
  return styled(column(children), ({ panelPadding, blockGap }) => ({ padding: panelPadding, gap: blockGap }));
}

/** A row that breaks into lines where it is too narrow. */
export function wrap(children: View[]): FlowLayout {
  return new FlowLayout({ gravity: 'center_vertical', gap: 8, layoutParams: WIDE, children });
}

export function spacer(): View {
  return new View({ layoutParams: GROW });
}

export function divider(): View {
  return new View({ background: fill('outlineVariant', 0), layoutParams: { ...WIDE, height: 1 } });
}

export function fill(color: ThemedColor, cornerRadius: CornerRadius = 'small'): ShapeDrawable {
  return new ShapeDrawable({ color, cornerRadius });
}

export function cardBackground(): ShapeDrawable {
  return new ShapeDrawable({
    color: 'surface',
    cornerRadius: 'medium',
    strokeWidth: 1,
    strokeColor: 'outlineVariant',
  });
}

export function heading(text: string, props?: TextViewProps): TextView {
  return new TextView({ text, textStyle: 'titleSmall', semantics: { role: 'heading', level: 2 }, ...props });
}

/** Small, quiet text. */
export function note(text = '', props?: TextViewProps): TextView {
  return new TextView({ text, textStyle: 'bodySmall', textColor: 'onSurfaceVariant', ...props });
}

export function show(view: View, isShown: boolean): void {
  view.visibility = isShown ? 'visible' : 'gone';
}
