// What the two bars of an action mode share: the buttons, and the keys of the WAI-ARIA toolbar pattern.

import type { ActionMode, KeyEvent, View } from '@chromaview/core';
import { Button } from '../control/button.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { ScrollView } from '../scroll/scroll-view.ts';

/** A button for each item, in a row that scrolls if it has to. */
export function createCommands(mode: ActionMode, textColor: 'onSurface' | 'onSecondaryContainer'): View {
  const children = mode.items.map(
    (item) => new Button({ text: item.text, variant: 'text', textColor, onClick: () => item.run() }),
  );
  return new ScrollView({ orientation: 'horizontal', focusable: false, children: [new LinearLayout({ children })] });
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
