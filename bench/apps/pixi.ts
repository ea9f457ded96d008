import { FancyButton, Input, ScrollBox, Slider } from '@pixi/ui';
import { Application, Graphics, Text } from 'pixi.js';

const panel = (color: string, width = 300, height = 50): Graphics =>
  new Graphics().roundRect(0, 0, width, height, 8).fill(color);

async function start(): Promise<void> {
  const app = new Application();
  await app.init({ resizeTo: window, background: 'white' });
  document.querySelector('main')!.append(app.canvas);
  const button = new FancyButton({ defaultView: panel('teal'), text: 'Save' });
  button.onPress.connect(() => (document.title = 'Saved'));
  const rows = Array.from({ length: 100 }, (_, index) => new Text({ text: `Row ${index}` }));
  const widgets = [
    new Text({ text: 'Hello' }),
    button,
    new Slider({ bg: panel('silver'), fill: panel('teal'), slider: panel('black', 20), value: 50 }),
    new Input({ bg: panel('silver'), placeholder: 'Name' }),
    new ScrollBox({ width: 300, height: 60, type: 'vertical', items: rows }),
  ];
  widgets.forEach((widget, index) => (app.stage.addChild(widget).y = index * 60));
  app.render();
  document.title = 'Ready';
}

// A top-level await would deadlock with the chunks that PixiJS loads, which import this one.
void start();
