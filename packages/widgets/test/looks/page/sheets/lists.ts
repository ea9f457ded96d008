import {
  BelowHeaderBehavior,
  CollapsingHeader,
  CoordinatorLayout,
  GridView,
  ListView,
  ScrollView,
  TextView,
  ViewPager,
  type Adapter,
  type ListViewProps,
  type ScrollViewProps,
} from '@chromaview/widgets';
import { focused, held, shot, sized, type Shot } from '../shot.ts';
import { at } from '../stage.ts';

const SIZE = [210, 210] as const;
const box = sized(194, 194);

const adapter = (sections?: Adapter['sections']): Adapter<TextView, TextView> => ({
  count: 40,
  sections,
  createView: () => new TextView({ padding: 8 }),
  bindView: (row, index) => (row.text = `Row ${index}`),
  isEnabled: (index) => index !== 4,
  createHeaderView: () => new TextView({ padding: 4, textStyle: 'titleSmall' }),
  bindHeaderView: (header, section) => (header.text = `Section ${section}`),
});
const selection = { selectionMode: 'multiple', selectedIndices: [1, 3] } as const;
const list = (props?: ListViewProps<TextView, TextView>) => () =>
  new ListView({ adapter: adapter(), ...selection, ...box, ...props });
const grid = () => new GridView({ adapter: adapter(), columnCount: 2, gap: 4, ...selection, ...box });

const article = () => new TextView({ text: 'A line of text that is wider than the view\n'.repeat(30) });
const scroller = (props?: ScrollViewProps) => () =>
  new ScrollView({ content: article(), orientation: 'both', scrollbars: 'visible', ...box, ...props });

function collapsing(): CoordinatorLayout {
  const layoutParams = { width: 'match_parent', height: 'match_parent', behavior: new BelowHeaderBehavior() } as const;
  const children = [new CollapsingHeader({ title: 'Title' }), new ScrollView({ content: article(), layoutParams })];
  return new CoordinatorLayout({ children, ...box });
}

const pager = () => new ViewPager({ adapter: { count: 3, createPage: article }, gap: 8, ...box });

export const lists: Shot[] = [
  ...focused(SIZE, { ListView: list(), GridView: grid, ScrollView: scroller(), ViewPager: pager }),
  ...held(SIZE, { ListView: list(), GridView: grid }, 0.3),
  shot('ListView, hovered', SIZE, list(), (stage, view) => stage.hover(at(view, 0.5, 0.3))),
  shot('ListView, disabled', SIZE, list({ enabled: false })),
  shot('ListView, with a lifted row', SIZE, list({ reorderable: true }), (stage, view) => {
    stage.press(at(view));
    view.startReorder(2);
    stage.move(at(view, 0.5, 0.35));
  }),
  shot(
    'ListView, with a sticky header',
    SIZE,
    () => list({ adapter: adapter([{ count: 4 }, { count: 36 }]), stickyHeaders: true })(),
    (_, view) => view.scrollTo(0, 50),
  ),
  shot('ListView, moving a row', SIZE, list({ animateChanges: true }), (_, view) => view.notifyMoved(0, 2), 80),
  shot('ScrollView', SIZE, scroller(), (_, view) => view.scrollTo(20, 133)),
  shot('scroll bar, hovered', SIZE, scroller(), (stage, view) => stage.hover(at(view, 0.5, 0.98))),
  ...held(SIZE, { 'scroll bar': scroller() }, 0.5, 0.98),
  shot('fading scroll bar, shown', SIZE, scroller({ scrollbars: 'fading' }), (_, view) => view.scrollTo(0, 90), 200),
  shot('fading scroll bar, later', SIZE, scroller({ scrollbars: 'fading' }), (_, view) => view.scrollTo(0, 90)),
  shot('ScrollView, pulled past its end', SIZE, scroller({ orientation: 'vertical' }), (stage, view) => {
    stage.press(at(view, 0.5, 0.1), 'finger');
    for (const y of [0.3, 0.8]) stage.move(at(view, 0.5, y), 'finger');
  }),
  ...[0, 0.25, 0.8, 1].map((fraction) =>
    shot(`CollapsingHeader, ${fraction * 100}% collapsed`, SIZE, collapsing, (_, { children }) => {
      const header = children[0] as CollapsingHeader;
      header.collapseBy(header.collapseRange * fraction);
    }),
  ),
  shot('ViewPager, turning', SIZE, pager, (_, view) => view.smoothScrollToPage(1), 80),
];
