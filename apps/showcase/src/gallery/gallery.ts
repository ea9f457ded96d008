import { ColorDrawable, IconDrawable, Theme, type View, type ViewRoot } from '@chromaview/core';
import { Button, FlowLayout, LinearLayout, ScrollView, SegmentedGroup, Spinner } from '@chromaview/widgets';
import { Switch, TabLayout, TextView } from '@chromaview/widgets';
import { mdiArrowLeft } from '@mdi/js';
import { followStyle } from '../ui/kit/editor-style.ts';
import { shapeOf } from '../ui/kit/layout.ts';
import { withScrollAwayHeader } from '../ui/kit/scroll-away.ts';
import { LOOK_NAMES, LOOKS } from '../ui/looks.ts';
import { createDemoCard } from './demo-card.ts';
import { SECTIONS } from './sections.ts';

const SEEDS = [
  { text: 'Indigo', value: 'oklch(0.52 0.18 272)' },
  { text: 'Teal', value: 'oklch(0.7 0.16 190)' },
  { text: 'Moss', value: 'oklch(0.6 0.15 135)' },
  { text: 'Amber', value: 'oklch(0.78 0.18 70)' },
  { text: 'Rose', value: 'oklch(0.62 0.25 5)' },
];

function createSwitches(root: ViewRoot): View[] {
  const size = 'compact';
  const seed = new Spinner({ label: 'Theme', labelPosition: 'hidden', size, options: SEEDS, value: SEEDS[0].value });
  const options = LOOK_NAMES.map((value) => ({ text: LOOKS[value].text, value }));
  const look = new SegmentedGroup({ label: 'Look', size, options, value: LOOK_NAMES[0] });
  const mode = new SegmentedGroup({ label: 'Mode', size, options: ['Auto', 'Light', 'Dark'], value: 'Auto' });
  const contrast = new Switch({ text: 'High contrast', size });
  const restyle = (): void => {
    root.theme = Theme.fromSeed(seed.value!, {
      ...LOOKS[look.value!].options,
      dark: mode.value === 'Auto' ? 'auto' : mode.value === 'Dark',
      highContrast: contrast.checked || 'auto',
    });
  };
  look.on('change', restyle);
  seed.on('change', restyle);
  mode.on('change', restyle);
  contrast.on('change', restyle);
  restyle();
  const onChange = (isRtl: boolean): void => {
    root.layoutDirection = isRtl ? 'rtl' : 'ltr';
  };
  return [look, seed, mode, contrast, new Switch({ text: 'Right to left', size, onChange })];
}

function createHeader(root: ViewRoot): View {
  const icon = new IconDrawable({ path: mdiArrowLeft, autoMirrored: true });
  const back = new Button({ variant: 'icon', icon, label: 'Palette editor' });
  back.on('click', () => location.assign('./'));
  const title = new TextView({ text: 'Chromaview gallery', textStyle: 'titleLarge', padding: { end: 16 } });
  title.semantics = { role: 'heading', level: 1 };
  const content = new FlowLayout({
    gravity: 'center_vertical',
    gap: 16,
    rowGap: 8,
    padding: { horizontal: 16, vertical: 12 },
    layoutParams: { width: 'match_parent' },
    children: [
      new LinearLayout({ gravity: 'center_vertical', gap: 8, children: [back, title] }),
      ...createSwitches(root),
    ],
  });
  // In a short window it is one line that scrolls sideways.
  const header = new ScrollView({
    content,
    dragToScroll: 'touch',
    focusable: false,
    layoutParams: { width: 'match_parent' },
  });
  const fit = (): void => {
    const { isShort } = shapeOf(root.width, root.height);
    header.orientation = isShort ? 'horizontal' : 'vertical';
    content.padding = { horizontal: 16, vertical: isShort ? 4 : 12 };
  };
  root.windowGroup.on('layoutChange', fit);
  fit();
  return header;
}

/** The whole page: switches for the theme and the direction, and a tab for each section of demos. */
export function createGallery(root: ViewRoot): View {
  const cards = new LinearLayout({
    orientation: 'vertical',
    layoutParams: { width: 'match_parent' },
  });
  followStyle(cards, ({ panelPadding }) => cards.set({ gap: panelPadding, padding: panelPadding }));
  const panel = new ScrollView({
    content: cards,
    dragToScroll: 'touch',
    background: new ColorDrawable({ color: 'surfaceContainerLow' }),
    layoutParams: { width: 'match_parent', height: 0, weight: 1 },
  });
  const showSection = (index: number): void => {
    cards.children = SECTIONS[index].demos.map(createDemoCard);
    panel.semantics = { role: 'tabpanel', label: SECTIONS[index].title };
    panel.scrollTo(0, 0);
  };
  showSection(0);
  const tabs = new TabLayout({
    label: 'Sections',
    tabs: SECTIONS.map(({ title }) => title),
    layoutParams: { width: 'match_parent' },
    onChange: showSection,
  });
  return withScrollAwayHeader(
    createHeader(root),
    new LinearLayout({ orientation: 'vertical', children: [tabs, panel] }),
  );
}
