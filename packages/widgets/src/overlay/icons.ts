import { IconDrawable, type StatefulColor } from '@chromaview/core';

// Center lines on a grid of 24, to be stroked.
export const CHECK = 'M5 12.5l4.5 4.5L19 7.5';
export const CHEVRON_END = 'M10 7l5 5-5 5';
export const CROSS = 'M6 6l12 12M18 6L6 18';

export function lineIcon(path: string, color: StatefulColor): IconDrawable {
  return new IconDrawable({ path, strokeWidth: 2, color, autoMirrored: path === CHEVRON_END });
}
