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
