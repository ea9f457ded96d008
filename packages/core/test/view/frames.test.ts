import { ColorDrawable, MeasureSpec, Paint, ShapeDrawable, ValueAnimator, View } from '@chromaview/core';
import { tap, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test, vi } from 'vitest';
import { Board, box, Column } from './support.ts';

function grid() {
  const cell = () =>
    new View({ background: new ShapeDrawable({ color: 'red' }), layoutParams: { width: 5, height: 5 } });
  const rows = Array.from({ length: 10 }, () => new Column({ children: Array.from({ length: 10 }, cell) }));
  const root = new TestRoot({ contentView: new Column({ children: rows }) });
  return { root, rows, cell: rows[3].children[4] };
}

describe('a frame does only the work that is needed', () => {
  test('the first records each view once, and leaves no frame or timer behind', () => {
    const { root } = grid();
    expect(root.stats).toMatchObject({ measured: 112, recorded: 112 });
    expect([root.fakeClock.pendingFrames, root.fakeClock.pendingTimers]).toEqual([0, 0]);
  });

  test('a new color records one view and measures none', () => {
    const { root, cell } = grid();
    (cell.background as ShapeDrawable).color = 'blue';
    expect(root.isIdle).toBe(false);
    root.settle();
    expect(root.stats).toMatchObject({ measured: 0, recorded: 1 });
  });

  test('a new size measures the view and its ancestors', () => {
    const { root, cell } = grid();
    cell.layoutParams = { width: 5, height: 9 };
    root.flush();
    expect(root.stats).toMatchObject({ measured: 4, recorded: 2 });
  });

  test('scrolling, moving and fading record nothing', () => {
    const { root, rows } = grid();
    rows[0].set({ scrollY: 4, translationX: 3, rotation: 10, alpha: 0.5 }).offsetTopAndBottom(2);
    expect(root.isIdle).toBe(false);
    root.flush();
    expect(root.stats).toMatchObject({ measured: 0, recorded: 0 });
  });

  test('a change to a hidden view shows once it is shown', () => {
    const { root, cell } = grid();
    cell.visibility = 'gone';
    cell.set({ background: new ColorDrawable({ color: 'blue' }), layoutParams: { width: 7, height: 7 } });
    root.settle();
    cell.visibility = 'visible';
    root.settle();
    expect([cell.width, cell.background?.bounds.width]).toEqual([7, 7]);
  });
});

test("an animator made before its view is attached runs on the root's frames", async () => {
  const view = new View();
  const onUpdate = (alpha) => (view.alpha = alpha);
  const animator = new ValueAnimator({ clock: view.clock, duration: 64, interpolator: (t) => t, onUpdate });
  const root = new TestRoot({ contentView: view });
  animator.start();
  const idle = root.whenIdle();
  root.advance(32);
  expect(view.alpha).toBe(0.5);
  root.settle();
  await idle;
  expect(view.alpha).toBe(1);
});

test('a detached tree measures and lays out', () => {
  const column = new Column({ padding: 2, children: [new View({ minimumWidth: 30, minimumHeight: 900 })] });
  column.measure(
    MeasureSpec.makeMeasureSpec(800, MeasureSpec.EXACTLY),
    MeasureSpec.makeMeasureSpec(600, MeasureSpec.AT_MOST),
  );
  column.layout(0, 0, column.measuredWidth, column.measuredHeight);
  expect([column.width, column.height, column.children[0].width, column.children[0].height]).toEqual([
    800, 600, 30, 596,
  ]);
  expect(() => MeasureSpec.makeMeasureSpec(NaN, MeasureSpec.EXACTLY)).toThrow(/size must be a number/);
});

describe('errors', () => {
  function watch(contentView: View) {
    const root = new TestRoot();
    const messages: string[] = [];
    root.on('error', (error) => messages.push((error as Error).message));
    root.contentView = contentView;
    root.flush();
    return { root, messages };
  }
  const fail = (message) => () => {
    throw new Error(message);
  };

  test('a listener that throws stops neither the other listeners nor the next gesture', () => {
    const onClick = vi.fn();
    const button = box(0, 0, 50, 50, { onClick: fail('click'), onTouch: fail('touch') }).on('click', onClick);
    const { root, messages } = watch(new Board({ children: [button] }));
    tap(root, button);
    tap(root, button);
    expect(onClick).toHaveBeenCalledTimes(2);
    expect(messages).toEqual(['touch', 'touch', 'click', 'touch', 'touch', 'click']);
    expect(button.pressed).toBe(false);
  });

  test('an onDraw or an onMeasure that throws spoils no other view and no later frame', () => {
    let isBroken = true;
    class Flaky extends View {
      protected override onDraw(canvas) {
        canvas.save();
        if (isBroken) throw new Error('draw');
        canvas.drawRect(0, 0, 1, 1, new Paint({ color: 'red' }));
      }
    }
    class Forgetful extends View {
      protected override onMeasure() {}
    }
    const [flaky, good] = [
      new Flaky({ minimumWidth: 4, minimumHeight: 4 }),
      new View({ background: new ColorDrawable({ color: 'red' }), minimumHeight: 4 }),
    ];
    const { root, messages } = watch(new Column({ children: [flaky, new Forgetful({ id: 'f' }), good] }));
    expect(messages).toEqual(['onMeasure of Forgetful "f" must call setMeasuredDimension.', 'draw']);
    expect([good.height, root.isIdle]).toEqual([4, true]);
    isBroken = false;
    flaky.invalidate();
    root.flush();
    expect(flaky._node.ops.map(({ kind }) => kind)).toContain('box');
  });

  test('a layout that never settles is reported by name, and the root goes idle', () => {
    const grower = new View({ id: 'grower', onLayoutChange: (view) => (view.minimumHeight = view.height + 1) });
    const { root, messages } = watch(new Column({ children: [grower] }));
    root.settle();
    expect(messages).toEqual([expect.stringMatching(/View "grower" still asks for a layout after 10/)]);
  });

  test('a layout that asks again a few times settles in one frame', () => {
    const view = new View({ onLayoutChange: () => view.height < 3 && (view.minimumHeight = view.height + 1) });
    const { messages } = watch(new Column({ children: [view] }));
    expect([view.height, messages]).toEqual([3, []]);
  });
});

test('destroy inside a listener detaches the views and stops every timer', () => {
  const button = box(0, 0, 50, 50, { onClick: () => root.destroy() });
  const content = new Board({ children: [button] });
  const root = new TestRoot({ contentView: content });
  root.clock.setTimer(() => {}, 1000);
  tap(root, button);
  expect([content.parent, button.root, root.fakeClock.pendingTimers, root.fakeClock.pendingFrames]).toEqual([
    null,
    null,
    0,
    0,
  ]);
  expect(() => (root.contentView = content)).toThrow(/destroyed/);
  expect(new TestRoot({ contentView: content }).contentView).toBe(content);
});
