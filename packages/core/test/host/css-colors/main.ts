// Paints each `color` of the query twice, in 40-pixel squares: as a ColorDrawable, and beneath it as a div.
import { ColorSpace } from '@chromaview/colors';
import { ColorDrawable, mount } from '@chromaview/core';
import { Board, box } from '../../view/support.ts';

const colors = new URLSearchParams(location.search).getAll('color');
for (const color of colors) {
  const square = document.querySelector('#reference')!.appendChild(document.createElement('div'));
  square.style.cssText = `width:40px;height:40px;background:${color}`;
}
const children = colors.map((color, index) => box(index * 40, 0, 40, 40, { background: new ColorDrawable({ color }) }));
const root = await mount(document.querySelector('#app')!, { display: 'auto', contentView: new Board({ children }) });
Object.assign(window, {
  readSquares(space) {
    root.display = ColorSpace.get(space);
    return colors.map((_, index) => [...root.readPixels(index * 40 + 20, 20, 1, 1).data].slice(0, 3));
  },
});
