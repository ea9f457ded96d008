import { mountOverlay, PixiView, ShapeDrawable } from '@chromaview/core';
import { Button, FrameLayout, LinearLayout, SeekBar, TextView } from '@chromaview/widgets';
import { Graphics } from 'pixi.js';
import { BALL, Game } from './game.ts';

async function main(): Promise<void> {
  const game = new Game();
  await game.start(document.querySelector<HTMLElement>('#app')!);

  const count = new TextView({ layoutParams: { gravity: 'center_vertical' } });
  game.onCountChange = (balls): void => void (count.text = `Balls: ${balls}`);
  const icon = new PixiView({
    container: new Graphics({ context: BALL, x: 12, y: 12, scale: 0.75, tint: 0xff6b6b }),
    padding: { right: 8 },
  });
  const speed = new SeekBar({ label: 'Speed', min: 0, max: 3, value: 1, layoutParams: { width: 'match_parent' } });
  speed.on('change', () => (game.speed = speed.value));

  const panel = new LinearLayout({
    orientation: 'vertical',
    gap: 8,
    padding: 16,
    background: new ShapeDrawable({ color: { role: 'surface', alpha: 0.92 }, cornerRadius: 16 }),
    // Without this, a press between the controls would go through the panel to the game.
    onTouch: (event): void => event.consume(),
    layoutParams: { width: 240, margin: 16 },
    children: [
      new LinearLayout({ orientation: 'horizontal', children: [icon, count] }),
      new TextView({ text: 'Press the field to add a ball.' }),
      speed,
      new Button({ text: 'Clear', onClick: () => game.clear() }),
    ],
  });
  await mountOverlay(game.app, { contentView: new FrameLayout({ children: [panel] }) });
  for (const x of [320, 420, 520]) game.addBall({ x, y: 200 });
}

void main();
