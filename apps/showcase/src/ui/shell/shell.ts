import { mdiTrayArrowUp } from '@mdi/js';
import { ShapeDrawable, type LayoutParams, type View } from '@chromaview/core';
import { EditText, FrameLayout, type LinearLayout } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { createColorPanel } from '../color/color-panel.ts';
import { createDisplayPanel } from '../display/display-panel.ts';
import { emptyState } from '../kit/controls.ts';
import { cardBackground, column, FILL, fill, REST, row, show, take, WIDE } from '../kit/layout.ts';
import { Tabs } from '../kit/tabs.ts';
import { SwatchPanel } from '../swatches/swatch-panel.ts';
import { createTools } from '../tools/tools.ts';
import { createProgressCard } from './progress.ts';
import { createStorageBanner } from './storage-banner.ts';
import { createTopBar } from './top-bar.ts';

type Arrangement = 'narrow' | 'medium' | 'wide' | 'wide and short';

const GAP = 12;
/** The tabs, and the list's actions above them. */
const BOTTOM_BARS_HEIGHT = 92;
const COLOR_PANEL_HEIGHT = 492;

function arrangementFor(width: number, height: number): Arrangement {
  if (width < 720) return 'narrow';
  if (width < 1120) return 'medium';
  return height < 760 ? 'wide and short' : 'wide';
}

/** The whole window. It arranges the same four panels in one, two or three columns. */
export class Shell extends FrameLayout {
  readonly #app: App;
  readonly #swatches: SwatchPanel;
  readonly #color: View;
  readonly #display: View;
  readonly #tools: Tabs;
  readonly #banner: View;
  readonly #page: LinearLayout = column([], { gap: 0, layoutParams: FILL });
  readonly #dropHint = createDropHint();
  #arrangement: Arrangement | null = null;
  #tabs: Tabs | null = null;

  constructor(app: App) {
    super();
    this.#app = app;
    this.#swatches = new SwatchPanel(app, () => this.#tabs?.select('Color'));
    this.#color = createColorPanel(app);
    this.#display = createDisplayPanel(app);
    this.#tools = createTools(app);
    this.#banner = createStorageBanner(app);
    this.children = [this.#page, createProgressCard(app.editor), this.#dropHint];
    this.#arrange(app.root.width, app.root.height);
    app.files.on('photo', () => {
      this.#tools.select('Photo');
      this.#tabs?.select('Tools');
    });
  }

  showDropHint(isShown: boolean): void {
    show(this.#dropHint, isShown);
  }

  startSearch(): void {
    this.#tabs?.select('Swatches');
    this.#swatches.startSearch();
  }

  protected override onSizeChanged(width: number, height: number, oldWidth: number): void {
    // An on-screen keyboard takes height, and would close again if its field were moved.
    if (width === oldWidth && this.findFocus() instanceof EditText) return;
    this.#arrange(width, height);
  }

  #arrange(width: number, height: number): void {
    const arrangement = arrangementFor(width, height);
    if (arrangement === this.#arrangement) return;
    this.#arrangement = arrangement;
    this.#app.messages.clearance = arrangement === 'narrow' ? BOTTOM_BARS_HEIGHT : 0;
    this.#page.children = [];
    const body = arrangement === 'narrow' ? this.#createOneColumn() : this.#createColumns(arrangement);
    this.#page.children = [this.#banner, createTopBar(this.#app, arrangement === 'narrow'), body];
  }

  #createTabs(names: readonly string[], side: 'top' | 'bottom'): Tabs {
    const pages = [
      { text: 'Swatches', view: () => this.#swatches },
      { text: 'Color', view: () => this.#color },
      { text: 'Display', view: () => this.#display },
      { text: 'Tools', view: () => this.#tools },
    ];
    this.#tabs = new Tabs(
      pages.filter(({ text }) => names.includes(text)),
      { label: 'Panels' },
      side,
    );
    return this.#tabs;
  }

  #createOneColumn(): View {
    this.#swatches.showsEditButton = true;
    return this.#createTabs(['Swatches', 'Color', 'Display', 'Tools'], 'bottom').set({
      background: fill('surface', 0),
      layoutParams: REST,
    });
  }

  #createColumns(arrangement: Arrangement): View {
    this.#swatches.showsEditButton = false;
    this.#tabs = null;
    const middle: LayoutParams = { width: 0, height: 'match_parent', weight: 1 };
    const cards = [
      card('Palette', this.#swatches, { width: arrangement === 'medium' ? 300 : 340, height: 'match_parent' }),
    ];
    if (arrangement === 'wide') {
      const color = card('Selected color', this.#color, { ...WIDE, height: COLOR_PANEL_HEIGHT });
      cards.push(column([color, card('Tools and history', this.#tools, REST)], { gap: GAP, layoutParams: middle }));
    } else {
      const names = arrangement === 'medium' ? ['Color', 'Display', 'Tools'] : ['Color', 'Tools'];
      cards.push(card('Workspace', this.#createTabs(names, 'top'), middle));
    }
    if (arrangement !== 'medium') cards.push(card('Display', this.#display, { width: 360, height: 'match_parent' }));
    return row(cards, { gap: GAP, padding: { horizontal: GAP, bottom: GAP }, layoutParams: REST });
  }
}

function card(label: string, content: View, layoutParams: LayoutParams): View {
  return new FrameLayout({
    children: [take(content, FILL)],
    background: cardBackground(),
    padding: 1,
    clipToOutline: true,
    keyboardNavigationCluster: true,
    semantics: { role: 'region', label },
    layoutParams,
  });
}

function createDropHint(): View {
  return emptyState(mdiTrayArrowUp, 'Drop to open', 'A palette, an ICC profile or a photo.').set({
    visibility: 'gone',
    layoutParams: { ...FILL, margin: GAP },
    background: new ShapeDrawable({
      color: { role: 'surface', alpha: 0.94 },
      cornerRadius: 12,
      strokeWidth: 2,
      strokeColor: 'primary',
      strokeDash: [8, 6],
    }),
  });
}
