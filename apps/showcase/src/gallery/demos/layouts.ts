import { LayoutTransition, PixiView, type View } from '@chromaview/core';
import {
  AbsoluteLayout,
  Button,
  FlowLayout,
  FrameLayout,
  GridLayout,
  LinearLayout,
} from '@chromaview/widgets';
import { RelativeLayout, TabLayout, ViewPager } from '@chromaview/widgets';
import { Graphics } from 'pixi.js';
import { column, outline, row, tile } from '../props.ts';

/** LinearLayout */
export function linear(): View {
  return new LinearLayout({
    gap: 8,
    layoutParams: { width: 'match_parent' },
    children: [
      tile('Wrap'),
      tile('1', { width: 0, weight: 1 }),
      tile('2', { width: 0, weight: 2 }),
    ],
  });
}

/** FrameLayout */
export function frame(): View {
  const gravities = ['start|top', 'center', 'end|bottom'] as const;
  return new FrameLayout({
    background: outline(),
    padding: 8,
    layoutParams: { width: 'match_parent', height: 150 },
    children: gravities.map((gravity) => tile(gravity, { gravity })),
  });
}

/** FlowLayout, with a LayoutTransition */
export function flow(): View {
  const tags = new FlowLayout({ gap: 8, layoutTransition: new LayoutTransition() });
  const add = (text: string): void =>
    tags.addView(
      tile(text).on('click', ({ view }) => tags.removeView(view)),
      0,
    );
  ['Ochre', 'Viridian', 'Ultramarine', 'Madder', 'Click one to remove it'].forEach(add);
  return column(tags, row(new Button({ text: 'Add', onClick: () => add('Sienna') })));
}

/** GridLayout */
export function grid(): View {
  const fill = { align: 'fill', weight: 1 } as const;
  return new GridLayout({
    columnCount: 3,
    gap: 8,
    layoutParams: { width: 'match_parent' },
    children: [
      tile('Two rows', { row: { span: 2, align: 'fill' } }),
      tile('Two columns', { column: { ...fill, span: 2 } }),
      tile('A', { column: fill }),
      tile('B', { column: fill }),
    ],
  });
}

/** RelativeLayout */
export function relative(): View {
  const anchor = tile('Anchor', { rules: { centerInParent: true } });
  return new RelativeLayout({
    background: outline(),
    layoutParams: { width: 'match_parent', height: 160 },
    children: [
      anchor,
      tile('Above, before', { margin: 4, rules: { above: anchor, startOf: anchor } }),
      tile('Below, after', { margin: 4, rules: { below: anchor, endOf: anchor } }),
    ],
  });
}

/** AbsoluteLayout, and transforms */
export function absolute(): View {
  return new AbsoluteLayout({
    background: outline(),
    layoutParams: { width: 'match_parent', height: 140 },
    children: [
      tile('16, 16', { x: 16, y: 16 }),
      tile('Turned', { x: 90, y: 76 }).set({ rotation: -12, elevation: 3 }),
      tile('Tilted', { x: 200, y: 30, width: 110, height: 80 }).set({
        rotationY: 40,
        cameraDistance: 300,
      }),
    ],
  });
}

/** ViewPager and TabLayout */
export function pager(): View {
  const titles = ['Cyan', 'Magenta', 'Yellow'];
  const pages = new ViewPager({
    label: 'Inks',
    gap: 8,
    layoutParams: { height: 100 },
    adapter: {
      count: titles.length,
      createPage: (index) => tile(`Swipe ${titles[index]}`),
      getPageTitle: (index) => titles[index],
    },
  });
  return column(new TabLayout({ label: 'Ink', pager: pages, stretch: true }), pages);
}

/** PixiView */
export function pixi(): View {
  const star = new Graphics()
    .star(50, 54, 5, 48)
    .fill('gold')
    .stroke({ color: 'darkorange', width: 2 });
  const view = new PixiView({ container: star, label: 'A star', onDetach: () => star.destroy() });
  return row(view, tile('Drawn by PixiJS'));
}
