import { ColorSpace, type RgbName } from '@chromaview/colors';
import { Font, Paint } from '../../../src/graphics/index.ts';
import { RenderNode } from '../../../src/graphics/render-node.ts';
import { createSurface, type ProofOptions } from '../../../src/render/surface.ts';

const COLORS = ['#3a7bd5', 'red', 'color(display-p3 0.1 0.8 0.3)'];

const canvas = document.body.appendChild(document.createElement('canvas'));
canvas.style.display = 'block';
for (const color of COLORS) {
  document.body.appendChild(document.createElement('div')).style.cssText =
    `float:left;width:20px;height:20px;background:${color}`;
}

const root = new RenderNode();
root.record((recorder) => {
  COLORS.forEach((color, at) => recorder.drawRoundRect(at * 20, 0, at * 20 + 20, 20, 2, new Paint({ color })));
  recorder.drawText('Hi', 62, 16, new Font(), new Paint());
});
const ready = createSurface(canvas, { onNeedsFrame() {} });

async function show(display: RgbName, proof: ProofOptions | null = null) {
  const surface = await ready;
  surface.resize(80, 20, 1, 80, 20);
  surface.configure({ display: ColorSpace.get(display), screenIsWide: true, proof });
  surface.render(root);
}

export type Show = typeof show;
Object.assign(window, { show });
