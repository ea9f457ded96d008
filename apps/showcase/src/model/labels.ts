// The words of the history's labels.

import { TextBoundaries } from '@chromaview/core';
import { labelOf, type Group, type Swatch } from './document.ts';

const MAX_NAME_LENGTH = 40;

/** A name in quotes, short and on one line. */
export function quoted(name: string): string {
  const isLong = name.length > MAX_NAME_LENGTH;
  const end = isLong
    ? new TextBoundaries(name.slice(0, 2 * MAX_NAME_LENGTH)).snapToGrapheme(MAX_NAME_LENGTH)
    : name.length;
  return `“${name.slice(0, end).replace(/\s+/g, ' ')}${isLong ? '…' : ''}”`;
}

/** One swatch by name, or several by number. */
export function subject(swatches: readonly Swatch[]): string {
  return swatches.length === 1 ? quoted(labelOf(swatches[0])) : `${swatches.length.toLocaleString('en')} colors`;
}

export function groupSubject({ name }: Group): string {
  return name === null ? 'a group' : `the group ${quoted(name)}`;
}

/** Puts the swatches in the place of a `%` that stands alone in `verb`, or else after it. */
export function describe(verb: string, swatches: readonly Swatch[]): string {
  const text = subject(swatches);
  return verb.includes(' % ') ? verb.replace(' % ', () => ` ${text} `) : `${verb} ${text}`;
}
