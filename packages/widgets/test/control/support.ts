import type { View } from '@chromaview/core';
import { TestRoot } from '@chromaview/core/testing';
import { LinearLayout } from '../../src/index.ts';

/** A root, 400 by 600, with the views in a column from its top left corner. */
export function show(...children: View[]) {
  return new TestRoot({ contentView: new LinearLayout({ orientation: 'vertical', children }) });
}

/** Collects a view's events as text, such as "change 40". */
export function record(view: View, ...names: string[]) {
  const log: string[] = [];
  for (const name of names) view.on(name as 'focusChange', (value) => log.push(`${name} ${String(value)}`));
  return log;
}

export const SLIDER_EVENTS = ['changeStart', 'change', 'changeEnd', 'changeCancel'];
