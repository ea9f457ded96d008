// One use of each promised entry point. What they give is left on `window` for the test.
import { Color, ColorInfo, ColorSpace, convertPixels } from '@chromaview/colors';
import { readPalette, writePalette } from '@chromaview/colors/palette';
import { ColorDrawable, MeasureSpec, ShapeDrawable, Theme, View, mount } from '@chromaview/core';
import { Button, EditText, LinearLayout, ListView, TextView } from '@chromaview/widgets';

const srgb = ColorSpace.get('SRGB');
const p3 = ColorSpace.get('DISPLAY_P3');
const teal = Color.parse('oklch(0.7 0.16 190)');

const info = (space: ColorSpace) => new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, space);
const [from, to] = [new Uint8Array(16), new Uint8Array(16)];
from.set([255, 0, 0, 255]);
convertPixels({ info: info(srgb), data: from }, { info: info(p3), data: to }, 2, 2);

const palette = readPalette(new TextEncoder().encode('ff0000\n00ff00\n'), 'two.hex');

const root = await mount(document.querySelector('#app')!, { display: 'auto', theme: Theme.fromSeed(teal) });
const list = new ListView({
  layoutParams: { width: 'match_parent', height: 0, weight: 1 },
  adapter: {
    count: 1_000_000,
    createView: () => new TextView({ padding: 8 }),
    bindView: (row, index) => (row.text = `Row ${index}`),
  },
});
const column = new LinearLayout({
  orientation: 'vertical',
  padding: 16,
  children: [
    new View({ background: new ColorDrawable({ color: teal }), layoutParams: { width: 'match_parent', height: 48 } }),
    new View({
      background: new ShapeDrawable({ color: 'white', cornerRadius: 8, strokeWidth: 1, strokeColor: '#333' }),
      layoutParams: { width: 48, height: 48, margin: 4 },
    }),
    new EditText({ label: 'Name' }),
    new Button({ text: 'Use P3', onClick: () => (root.display = p3) }),
    list,
  ],
});
root.contentView = column;
await root.whenIdle();

Object.assign(window, {
  root,
  list,
  red: [ColorSpace.connect(srgb, p3).transform(1, 0, 0), [...to.subarray(0, 4)]],
  css: writePalette(palette, 'css').data,
  destroyAndLayOut() {
    root.flush();
    root.destroy();
    const { makeMeasureSpec, EXACTLY, AT_MOST } = MeasureSpec;
    column.measure(makeMeasureSpec(800, EXACTLY), makeMeasureSpec(600, AT_MOST));
    column.layout(0, 0, column.measuredWidth, column.measuredHeight);
    return [column.width, column.height, document.querySelector('#app')!.childElementCount];
  },
});
