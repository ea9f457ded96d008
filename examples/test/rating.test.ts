import { Theme } from '@chromaview/core';
import { pressKey, semanticsOf, tap, TestRoot } from '@chromaview/core/testing';
import { FrameLayout } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { Rating } from '../custom-view/rating.ts';

test('the custom view works by pointer and by keyboard', () => {
  const changes: number[] = [];
  const rating = new Rating({ onChange: (value) => changes.push(value) });
  const root = new TestRoot({ contentView: new FrameLayout({ children: [rating] }) });
  tap(root, { x: 130, y: 20 });
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft']) pressKey(root, key);
  expect(changes).toEqual([4, 5, 4]);
  expect(semanticsOf(rating)).toMatchObject({ role: 'slider', value: 4, max: 5 });
});

test('the custom view follows the density, the spacing and its own key in a theme', () => {
  const rating = new Rating({ styleName: 'small' });
  const root = new TestRoot({ contentView: new FrameLayout({ children: [rating] }) });
  const heightIn = (options) => ((root.theme = Theme.fromSeed('teal', options)), root.flush(), rating.height);
  const themes = [
    {},
    { density: 'dense' },
    { spacing: { small: 2 } },
    { styles: { 'Rating.small': { starSize: 10 } } },
  ];
  expect(themes.map(heightIn)).toEqual([40, 28, 34, 18]);
});
