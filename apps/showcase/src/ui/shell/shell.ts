import { mdiTrayArrowUp } from '@mdi/js';
import { ShapeDrawable, type View } from '@chromaview/core';
import { FrameLayout } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { createColorPanel } from '../color/color-panel.ts';
import { createDisplayPanel } from '../display/display-panel.ts';
import { emptyState } from '../kit/controls.ts';
import { column, FILL, shapeOf, show } from '../kit/layout.ts';
import { withScrollAwayHeader } from '../kit/scroll-away.ts';
import type { Tabs } from '../kit/tabs.ts';
import { SwatchPanel } from '../swatches/swatch-panel.ts';
import { createTools } from '../tools/tools.ts';
import { createProgressCard } from './progress.ts';
import { createStorageBanner } from './storage-banner.ts';
import { createTopBar, type TopBar } from './top-bar.ts';
import { Workspace } from './workspace.ts';

/** The tabs, and the list's actions above them. */
const BOTTOM_BARS_HEIGHT = 92;

/** The whole window: the banner and the top bar, which scroll away in a short one, over the panels. */
export class Shell extends FrameLayout {
  readonly #app: App;
  readonly #swatches: SwatchPanel;
  readonly #tools: Tabs;
  readonly #topBar: TopBar;
  readonly #workspace: Workspace;
  readonly #dropHint = createDropHint();

  constructor(app: App) {
    super();
    this.#app = app;
    this.#swatches = new SwatchPanel(app, () => this.#workspace.select('Color'));
    this.#tools = createTools(app);
    this.#topBar = createTopBar(app, (direction) => this.travel(direction));
    this.#workspace = new Workspace({
      Swatches: this.#swatches,
      Color: createColorPanel(app),
      Display: createDisplayPanel(app),
      Tools: this.#tools,
    });
    const page = withScrollAwayHeader(
      column([createStorageBanner(app), this.#topBar.view], { gap: 0 }),
      this.#workspace,
    );
    this.children = [page, createProgressCard(app.editor), this.#dropHint];
    this.onSizeChanged(app.root.width, app.root.height);
    app.files.on('photo', () => {
      this.#tools.select('Photo');
      this.#workspace.select('Tools');
    });
  }

  showDropHint(isShown: boolean): void {
    show(this.#dropHint, isShown);
  }

  startSearch(): void {
    this.#workspace.select('Swatches');
    this.#swatches.startSearch();
  }

  /** Undoes or redoes a step, and names it if the list that would show it is behind a tab. */
  travel(direction: 'undo' | 'redo'): void {
    const { editor, messages } = this.#app;
    editor.commitDraft();
    const label = direction === 'undo' ? editor.undoLabel : editor.redoLabel;
    editor[direction]();
    if (label === null || this.#workspace.shows('Swatches')) return;
    const action = { text: 'Show', run: () => this.#workspace.select('Swatches') };
    messages.say(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`, action);
  }

  protected override onSizeChanged(width: number, height: number): void {
    const shape = shapeOf(width, height);
    this.#topBar.arrange(shape);
    this.#swatches.arrange(shape);
    this.#tools.isCompact = shape.isShort;
    this.#workspace.arrange(width, height);
    this.#app.messages.clearance = this.#workspace.hasTabsBelow ? BOTTOM_BARS_HEIGHT : 0;
  }
}

function createDropHint(): View {
  return emptyState(mdiTrayArrowUp, 'Drop to open', 'A palette, an ICC profile or a photo.').set({
    visibility: 'gone',
    layoutParams: { ...FILL, margin: 12 },
    background: new ShapeDrawable({
      color: { role: 'surface', alpha: 0.94 },
      cornerRadius: 'medium',
      strokeWidth: 2,
      strokeColor: 'primary',
      strokeDash: [8, 6],
    }),
  });
}
