import type { View } from '@chromaview/core';
import {
  BelowHeaderBehavior,
  CollapsingHeader,
  CoordinatorLayout,
  GridLayout,
} from '@chromaview/widgets';
import { GridView, ListView, ScrollView, TextView } from '@chromaview/widgets';
import { outline, tile } from '../props.ts';

/** ScrollView */
export function scrollView(): View {
  const children = Array.from({ length: 100 }, (_, index) => tile(`${index + 1}`, { width: 64 }));
  return new ScrollView({
    label: 'Numbers',
    orientation: 'both',
    foreground: outline(),
    clipToOutline: true,
    layoutParams: { width: 'match_parent', height: 180 },
    content: new GridLayout({ columnCount: 10, gap: 8, padding: 8, children }),
  });
}

/** ListView */
export function listView(): View {
  return new ListView({
    label: 'A million rows',
    foreground: outline(),
    clipToOutline: true,
    layoutParams: { width: 'match_parent', height: 220 },
    adapter: {
      count: 1_000_000,
      createView: () => new TextView({ padding: { horizontal: 16, vertical: 10 } }),
      bindView: (row, index) => (row.text = `Row ${(index + 1).toLocaleString('en')}`),
    },
  });
}

/** GridView */
export function gridView(): View {
  return new GridView({
    label: 'Ten thousand cells',
    foreground: outline(),
    clipToOutline: true,
    layoutParams: { width: 'match_parent', height: 220 },
    adapter: {
      count: 10_000,
      createView: () => tile('', { margin: 4 }),
      bindView: (cell, index) => (cell.text = `${index + 1}`),
    },
  });
}

/** CoordinatorLayout and CollapsingHeader */
export function coordinator(): View {
  const text = 'The header gives way first, and then the text scrolls. '.repeat(24);
  return new CoordinatorLayout({
    foreground: outline(),
    clipToOutline: true,
    layoutParams: { width: 'match_parent', height: 300 },
    children: [
      new CollapsingHeader({ title: 'Pigments' }),
      new ScrollView({
        label: 'Article',
        content: new TextView({ text, padding: 16 }),
        layoutParams: {
          width: 'match_parent',
          height: 'match_parent',
          behavior: new BelowHeaderBehavior(),
        },
      }),
    ],
  });
}
