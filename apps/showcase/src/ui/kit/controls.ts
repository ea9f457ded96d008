import { IconDrawable, View } from '@chromaview/core';
import {
  Button,
  Menu,
  setTooltip,
  TextView,
  type ButtonProps,
  type LinearLayout,
  type MenuItems,
} from '@chromaview/widgets';
import { column, FILL, note } from './layout.ts';

/** The app's usual button: compact and tonal. */
export function button(text: string, run: (() => unknown) | null, props?: ButtonProps): Button {
  const onClick = run ? (): void => void run() : undefined;
  return new Button({ text, variant: 'tonal', size: 'compact', onClick, ...props });
}

export function iconButton(text: string, icon: string, run: (() => unknown) | null, props?: ButtonProps): Button {
  return setTooltip(button(text, run, { variant: 'icon', icon, styleName: 'roomy', ...props }), text);
}

export function withMenu(opener: Button, items: MenuItems): Button {
  new Menu({ items }).attachTo(opener);
  return opener;
}

export function icon(path: string, size = 20, color = 'onSurfaceVariant'): View {
  return new View({ background: new IconDrawable({ path, size, color }), layoutParams: { width: size, height: size } });
}

/** What a panel shows in place of content: why there is none, and the way on. */
export function emptyState(path: string, title: string, help: string, ...actions: View[]): LinearLayout {
  const texts = [
    new TextView({ text: title, textStyle: 'titleSmall', textAlign: 'center' }),
    note(help, { textAlign: 'center', layoutParams: { width: 260, margin: { bottom: 4 } } }),
  ];
  return column([icon(path, 36, 'outline'), ...texts, ...actions], {
    gravity: 'center',
    gap: 8,
    padding: { horizontal: 8, vertical: 16 },
    layoutParams: FILL,
  });
}
