import { Theme, type ThemeStyles, type View } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import { TestRoot } from '@chromaview/core/testing';

export const themed = (styles: ThemeStyles, options = {}) => Theme.fromSeed('teal', { styles, ...options });

/** Shows a view in a root of 300 by 400. */
export function showStyled(contentView: View, styles: ThemeStyles = {}, options = {}) {
  return new TestRoot({ width: 300, height: 400, theme: themed(styles, options), contentView });
}

/** A part that notes its size, and which of some states it has, each time that it is drawn. */
export function spyPart(...states: string[]) {
  const drawn: string[] = [];
  const part = () =>
    drawnPart((_, painter) => {
      const { width, height } = painter.bounds;
      drawn.push([`${width}x${height}`, ...states.filter((state) => painter.has(state))].join(' '));
    });
  return { part, drawn };
}
