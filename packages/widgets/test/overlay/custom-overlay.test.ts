import { ShapeDrawable, Theme, type MotionEvent, type Part, type View, type ViewRoot } from '@chromaview/core';
import { defineStyle, exactly, Styler } from '@chromaview/core/kit';
import { tap } from '@chromaview/core/testing';
import { Overlay, type OverlayMotion } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { button, edges, stage } from './support.ts';

interface DrawerStyle extends OverlayMotion {
  readonly width: number;
  readonly background: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    Drawer: DrawerStyle;
  }
}

const drawerStyle = defineStyle('Drawer', ({ byDensity }) => ({
  width: byDensity(300, 250, 200),
  duration: 400,
  exitDuration: 200,
  enterScale: 1,
  background: () => new ShapeDrawable({ color: 'surfaceContainer' }),
}));

/** A third party's overlay: a modal sheet along the right edge. */
class Drawer extends Overlay {
  readonly #styler: Styler<DrawerStyle> = new Styler(this, drawerStyle, {
    onChange: () => this.#styler.dress({ background: this.#styler.make('background') }),
  });

  protected override get motion(): OverlayMotion {
    return this.#styler.style;
  }

  protected override get isModal(): boolean {
    return true;
  }

  protected override onPrepare(): void {
    this.children = [button('Inside')];
  }

  protected override onPlace(_anchor: View, width: number, height: number): void {
    this.measure(exactly(this.#styler.style.width), exactly(height));
    this.layout(width - this.measuredWidth, 0, width, height);
  }

  protected override onShown(root: ViewRoot): void {
    this.untilClosed(root.clock.setTimer(() => this.close('timeout'), 5000));
  }

  protected override onPressOutside(event: MotionEvent): void {
    event.consume();
    this.close('dismiss');
  }
}

function setUp() {
  const log: string[] = [];
  const anchor = button('Open').on('click', () => log.push('click'));
  const root = stage([anchor]);
  anchor.requestFocus();
  const drawer = new Drawer().on('close', (reason) => log.push(reason)).show(anchor);
  return { root, anchor, drawer, log };
}

test('an overlay of one’s own has its own style, in the live theme of its anchor', () => {
  const { root, anchor, drawer } = setUp();
  root.advance(250);
  expect(drawer.alpha).toBeLessThan(1);
  root.advance(250);
  expect([drawer.alpha, edges(drawer)]).toEqual([1, [500, 0, 800, 600]]);
  const background = () => new ShapeDrawable({ color: 'tertiary' });
  anchor.theme = Theme.fromSeed('teal', { density: 'dense', styles: { Drawer: { background } } });
  root.flush();
  expect(drawer).toMatchObject({ left: 600, background: { color: 'tertiary' } });
});

test('it holds focus, closes on a press outside, and drops what it had started', () => {
  const { root, anchor, drawer, log } = setUp();
  root.advance(3000);
  expect(drawer.hasFocus).toBe(true);
  tap(root, anchor);
  expect([log, anchor.isFocused]).toEqual([['dismiss'], true]);
  drawer.show(anchor);
  root.advance(4000);
  expect(log).toEqual(['dismiss']);
  root.advance(1100);
  expect(log).toEqual(['dismiss', 'timeout']);
});
