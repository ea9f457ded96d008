import { Paint, View, mount, type Canvas } from '@chromaview/core';
import { checkerboard } from './checkerboard.ts';

const BOARDS = 6;

class Boards extends View {
  protected override onDraw(canvas: Canvas): void {
    const paint = new Paint({ color: 'white' });
    for (let index = 0; index < BOARDS; index++) {
      canvas.save();
      canvas.translate(40 + (index % 3) * 200, 40 + Math.floor(index / 3) * 200);
      if (index >= 3) canvas.rotate(index * 5, 80, 80);
      canvas.clipRoundRect(0, 0, 160, 160, 24);
      const color = `oklch(0.7 0.22 ${index * 60})`;
      canvas.drawStep(checkerboard, { width: 160, height: 160, cell: 20 - index * 2, color }, paint);
      canvas.restore();
    }
  }
}

await mount(document.querySelector('#app')!, { background: '#223', contentView: new Boards() });
