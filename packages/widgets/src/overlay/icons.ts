import { IconDrawable, View, type ColorRole } from '@chromaview/core';
import { dimmedWhenDisabled, toIconDrawable, type IconLike } from '../control/style.ts';

// Center lines on a grid of 24, to be stroked.
export const CHECK = 'M5 12.5l4.5 4.5L19 7.5';
export const CHEVRON_END = 'M10 7l5 5-5 5';
export const CROSS = 'M6 6l12 12M18 6L6 18';

const ICON_SIZE = 20;

export function lineIcon(path: string, role: ColorRole = 'onSurfaceVariant'): IconDrawable {
  return new IconDrawable({
    path,
    strokeWidth: 2,
    color: dimmedWhenDisabled(role),
    autoMirrored: path === CHEVRON_END,
  });
}

/** A view that shows an icon in its parent's state. With no icon it keeps the room of one. */
export function iconView(icon: IconLike | null | undefined): View {
  const color = dimmedWhenDisabled('onSurfaceVariant');
  return new View({
    foreground: typeof icon === 'string' ? new IconDrawable({ path: icon, color }) : toIconDrawable(icon ?? null),
    duplicateParentState: true,
    layoutParams: { width: ICON_SIZE, height: ICON_SIZE },
  });
}
