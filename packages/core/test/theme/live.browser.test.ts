import { ColorSpace, type Color } from '@chromaview/colors';
import { ColorDrawable, InsetDrawable, mount, Theme, View } from '@chromaview/core';
import { expect, onTestFinished, test } from 'vitest';

test('a role is repainted, in wide gamut, when the theme of the root or of a view is swapped', async () => {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = 'width: 40px; height: 40px';
  const p3 = ColorSpace.get('DISPLAY_P3');
  const [green, red] = ['lime', 'red'].map((seed) => Theme.fromSeed(seed, { dark: false }));
  const root = await mount(element, { display: p3, theme: green });
  onTestFinished(() => root.destroy());
  const background = new InsetDrawable({ inset: 4, drawable: new ColorDrawable({ color: 'primary' }) });
  const view = (root.contentView = new View({ background }));
  const expectShown = async (color: Color) => {
    await root.whenIdle();
    const { data } = root.readPixels(20, 20, 1, 1);
    color.to(p3).components.forEach((value, channel) => expect(data[channel]).toBeCloseTo(value, 2));
  };

  expect(green.colors.primary.inGamut()).toBe(false);
  await expectShown(green.colors.primary);
  root.theme = red;
  await expectShown(red.colors.primary);
  view.theme = green.with({ dark: true });
  await expectShown(view.theme.colors.primary);
  view.theme = null;
  await expectShown(red.colors.primary);
});
