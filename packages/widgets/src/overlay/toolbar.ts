// What the two bars of an action mode share: the buttons, and the keys of the WAI-ARIA toolbar pattern.

import type { ActionMode, KeyEvent, StatefulColor, View } from '@chromaview/core';
import { Button } from '../control/button.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { ScrollView } from '../scroll/scroll-view.ts';

/** A button for each item, in a row that scrolls if it has to. */
export class Commands extends ScrollView {
  readonly #buttons: readonly Button[];

  constructor({ items }: ActionMode) {
    super({ orientation: 'horizontal', focusable: false });
    this.#buttons = items.map((item) => new Button({ text: item.text, variant: 'text', onClick: () => item.run() }));
    this.addView(new LinearLayout({ children: this.#buttons }));
  }

  set textColor(color: StatefulColor) {
    for (const button of this.#buttons) button.textColor = color;
  }
}

function buttonsIn(bar: View): View[] {
  const buttons: View[] = [];
  bar.addTouchables(buttons);
  return buttons;
}

/** A toolbar is one stop for Tab: the button that last had focus. */
export function shareTabStop(bar: View, stop: View | undefined = buttonsIn(bar)[0]): void {
  for (const button of buttonsIn(bar)) button.tabStop = button === stop;
}

export function moveAlong(bar: View, event: KeyEvent): boolean {
  const buttons = buttonsIn(bar);
  const current = buttons.findIndex((button) => button.isFocused);
  const forward = bar.resolvedLayoutDirection === 'rtl' ? -1 : 1;
  const index = { ArrowRight: current + forward, ArrowLeft: current - forward, Home: 0, End: -1 }[event.key];
  if (index === undefined || !event.hasModifiers()) return false;
  const next = buttons.at(index % buttons.length);
  shareTabStop(bar, next);
  next?.requestFocus();
  return true;
}
