import { ScrollBox } from '@pixi/ui';
import {
  Application,
  Container,
  Graphics,
  GraphicsContext,
  Text,
  TextStyle,
  Ticker,
  type WebGLRenderer,
} from 'pixi.js';
import { changedIn, colorOf, labelOf, LIST, PAGE, placeOf, SWATCH, type Grid } from './jobs.ts';
import { Stage, type Scene } from './stage.ts';

const app = new Application<WebGLRenderer>();
await app.init({ ...PAGE, preference: 'webgl', background: 'white', autoStart: false });
document.querySelector('main')!.append(app.canvas);
// A ScrollBox updates itself on this ticker. The scene calls it instead, inside the timed frame.
Ticker.shared.autoStart = false;

function drawBox(context: GraphicsContext, { width, height, radius }: Grid, color: number): GraphicsContext {
  return context.roundRect(0, 0, width, height, radius).fill(color).stroke({ width: 1, color: 0, alignment: 1 });
}

/** Tinted boxes share one context, as PixiJS advises. Tinting leaves a black border black. */
function openGrid(grid: Grid, isTinted: boolean): Scene {
  const shared = isTinted ? drawBox(new GraphicsContext(), grid, 0xffffff) : undefined;
  const boxes = Array.from(
    { length: grid.count },
    (_, index) => new Graphics({ context: shared, ...placeOf(grid, index) }),
  );
  const recolor = (index: number, frame: number): void => {
    if (isTinted) boxes[index].tint = colorOf(index, frame);
    else drawBox(boxes[index].context.clear(), grid, colorOf(index, frame));
  };
  const recolorAll = (frame: number): void => {
    for (let index = 0; index < grid.count; index++) recolor(index, frame);
  };
  recolorAll(0);
  const container = app.stage.addChild(new Container({ children: boxes }));
  return {
    recolorAll,
    recolorOne: (frame) => recolor(changedIn(grid, frame), frame),
    close: () => container.destroy({ children: true }),
  };
}

class SteppedScrollBox extends ScrollBox {
  /** Like the wheel, `scrollToPosition` renders every row until the scrolling has rested for two seconds. */
  step(): void {
    this.scrollToPosition({ y: LIST.step - this.scrollY });
    this.update();
  }

  /** Renders only the rows in sight, which takes a protected method. */
  stepAndCull(): void {
    this.scrollY -= LIST.step;
    this.update();
    this.updateVisibleItems();
  }
}

function openList(count: number, opening: number): Scene {
  const { left, top, size, radius, gap } = SWATCH;
  const context = new GraphicsContext().roundRect(0, 0, size, size, radius).fill(0xffffff);
  const style = new TextStyle({ fontFamily: LIST.font, fontSize: LIST.fontSize, fill: 0 });
  const items = Array.from({ length: count }, (_, index) => {
    const swatch = new Graphics({ context, x: left, tint: colorOf(index, opening) });
    const caption = new Text({ text: labelOf(index, opening), style, x: left + size + gap, y: 4 });
    return new Container({ children: [swatch, caption] });
  });
  const box = new SteppedScrollBox({
    width: LIST.width,
    height: LIST.height,
    type: 'vertical',
    topPadding: top,
    elementsMargin: LIST.rowHeight - size,
    disableEasing: true,
    disableProximityCheck: true,
    items,
  });
  app.stage.addChild(box);
  return {
    scroll: () => box.step(),
    scrollAndCull: () => box.stepAndCull(),
    close: () => box.destroy({ children: true }),
  };
}

globalThis.stage = new Stage({
  gl: app.renderer.gl,
  open: (spec, opening) =>
    spec.kind === 'grid' ? openGrid(spec.grid, spec.tinted ?? false) : openList(spec.count, opening),
  render: () => app.render(),
});
