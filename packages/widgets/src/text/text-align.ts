import type { LayoutDirection, TextAlign } from '@chromaview/core';

export const TEXT_ALIGNS = ['start', 'center', 'end', 'left', 'right'] as const;

/** Start and end follow the view and not its text, so that a column of mixed languages lines up. */
export function resolveAlign(align: TextAlign, direction: LayoutDirection): 'left' | 'center' | 'right' {
  if (align !== 'start' && align !== 'end') return align;
  return (align === 'start') === (direction === 'ltr') ? 'left' : 'right';
}
