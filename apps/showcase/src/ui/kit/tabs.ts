import type { View } from '@chromaview/core';
import { FrameLayout, LinearLayout, ScrollView, TabLayout, type TabLayoutProps } from '@chromaview/widgets';
import { FILL, REST, WIDE } from './layout.ts';

export interface TabPage {
  readonly text: string;
  /** Called each time the tab is chosen. */
  readonly view: () => View;
}

/** Makes a value on first use, and keeps it. */
export function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}

export function scrolling(content: View): ScrollView {
  return new ScrollView({ content, fillViewport: true, layoutParams: FILL });
}

/** Tabs with their pages. Only the chosen page is attached, so the others follow no edits. */
export class Tabs extends LinearLayout {
  readonly #pages: readonly TabPage[];
  readonly #bar: TabLayout;
  readonly #frame = new FrameLayout({ layoutParams: REST });

  constructor(pages: readonly TabPage[], props: TabLayoutProps) {
    super({ orientation: 'vertical' });
    this.#pages = pages;
    this.#bar = new TabLayout({
      tabs: pages.map(({ text }) => text),
      layoutParams: WIDE,
      onChange: (index) => this.select(pages[index].text),
      ...props,
    });
    this.children = [this.#bar, this.#frame];
    this.select(pages[0].text);
  }

  set isCompact(isCompact: boolean) {
    this.#bar.size = isCompact ? 'compact' : 'default';
  }

  /** Does nothing if there is no such tab. */
  select(text: string): void {
    const index = this.#pages.findIndex((page) => page.text === text);
    if (index < 0) return;
    this.#bar.selectedIndex = index;
    this.#frame.semantics = { role: 'tabpanel', label: text };
    const view = this.#pages[index].view();
    if (view.parent !== this.#frame) this.#frame.children = [view.set({ layoutParams: FILL })];
  }
}
