import { ColorDrawable, ShapeDrawable, updateProps, View, ViewGroup, type ViewProps } from '@chromaview/core';
import { pressKey, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test } from 'vitest';

describe('listeners', () => {
  test('each replaces the last, and undefined removes it', () => {
    const view = new View();
    const log: number[] = [];
    for (const index of [1, 2, 3]) updateProps(view, { onClick: () => log.push(index) });
    view.performClick();
    updateProps(view, { alpha: 0.5 }).performClick();
    updateProps(view, { onClick: undefined }).performClick();
    expect([log, view.clickable]).toEqual([[3, 3], false]);
  });

  test('those from elsewhere stay, even if they are the same function', () => {
    let calls = 0;
    const onClick = (): number => calls++;
    const view = new View({ onClick }).set({ onClick }).on('click', onClick);
    updateProps(view, { onClick });
    updateProps(view, { onClick: undefined }).performClick();
    expect(calls).toBe(3);
  });

  test('one can be given again after off has removed them all', () => {
    const onClick = (): void => {};
    const view = updateProps(new View(), { onClick }).off('click');
    expect(updateProps(view, { onClick }).listenerCount('click')).toBe(1);
  });

  test('a bad one leaves the old one', () => {
    const view = updateProps(new View(), { onClick: () => {} });
    expect(() => updateProps(view, { onClick: 'go' as never })).toThrow(/"click" must be a function/);
    expect(view.listenerCount('click')).toBe(1);
  });

  test('a view that is focusable by its listener keeps focus', () => {
    const view = updateProps(new View({ focusable: true }), { onClick: () => {} });
    pressKey(new TestRoot({ contentView: view }), 'Tab');
    updateProps(view, { onClick: () => {}, focusable: undefined });
    expect(view.isFocused).toBe(true);
    updateProps(view, { onClick: undefined, focusable: undefined });
    expect(view.isFocused).toBe(false);
  });
});

describe('undefined', () => {
  class Chip extends View {
    declare readonly $props: ViewProps & { tags?: string[]; note?: string };
    static made = 0;
    tags: string[] = [];
    note: string | undefined = undefined;

    constructor(props?: Chip['$props']) {
      super({ alpha: 0.5, clickable: true, padding: { start: 6 }, background: new ShapeDrawable() });
      Chip.made++;
      this.set(props);
    }
  }

  test("restores what the constructor's props had set", () => {
    const view = new View({ alpha: 0.2, id: 'a', visibility: 'gone', layoutParams: { width: 5 }, elevation: 3 });
    const none = undefined;
    updateProps(view, { alpha: none, id: none, visibility: none, layoutParams: none, elevation: none });
    expect(view).toMatchObject({ alpha: 1, id: null, visibility: 'visible', elevation: 0 });
    expect(view.layoutParams.width).toBe('wrap_content');
  });

  test('has the pivot follow the size, and the padding the background', () => {
    const view = new View({ pivotX: 3, padding: 9, background: new ShapeDrawable({ padding: 4 }) });
    updateProps(view, { pivotX: undefined, padding: undefined }).layout(0, 0, 80, 20);
    expect([view.pivotX, view.padding.left]).toEqual([40, 4]);
  });

  test.each([true, false])('has clickable and focusable follow the listeners after %s', (given) => {
    const view = new View({ clickable: given, longClickable: given, focusable: given });
    updateProps(view, { clickable: undefined, longClickable: undefined, focusable: undefined });
    expect([view.clickable, view.longClickable, view.focusable]).toEqual([false, false, false]);
    view.set({ onClick: () => {}, onLongClick: () => {} });
    expect([view.clickable, view.longClickable, view.focusable]).toEqual([true, true, true]);
  });

  test("restores a subclass's own defaults, and shares none of them", () => {
    const [a, b] = [0, 1].map(() => {
      const background = new ColorDrawable({ color: 'red' });
      const chip = new Chip({ alpha: 1, clickable: false, padding: 0, background, tags: ['x'], note: 'x' });
      const none = undefined;
      return updateProps(chip, {
        alpha: none,
        clickable: none,
        padding: none,
        background: none,
        tags: none,
        note: none,
      });
    });
    a.layoutDirection = 'rtl';
    expect(a).toMatchObject({ alpha: 0.5, clickable: true, padding: { left: 0, right: 6 }, tags: [], note: undefined });
    expect(a.background).toBeInstanceOf(ShapeDrawable);
    expect([a.background === b.background, a.tags === b.tags]).toEqual([false, false]);
  });

  test('makes no view once it knows the defaults', () => {
    const props = { alpha: undefined, background: undefined, foreground: undefined };
    const chip = updateProps(new Chip(), props);
    const { made } = Chip;
    for (let count = 0; count < 5; count++) updateProps(chip, props);
    expect(Chip.made).toBe(made);
  });

  test('takes the base class for one that needs arguments, and says when that will not do', () => {
    class Row extends Chip {
      size: number;
      constructor(items: string[]) {
        super({ alpha: 1 });
        this.size = items.length;
      }
    }
    expect(updateProps(new Row([]), { alpha: undefined }).alpha).toBe(0.5);
    expect(() => updateProps(new Row([]), { size: undefined } as never)).toThrow(/default of "size".*Give it a value/);
  });

  test('refuses to hand over the children of another view', () => {
    class Pair extends ViewGroup {
      constructor() {
        super();
        this.children = [new View(), new View()];
      }
      protected override onLayout(): void {}
    }
    expect(() => updateProps(new Pair(), { children: undefined })).toThrow(/Pair makes its own children/);
  });
});

describe('a prop that does not exist', () => {
  test.each(['width', 'height', 'margin', 'marginTop', 'weight', 'gravity', 'left', 'top', 'x'])(
    '%s points to layoutParams',
    (name) => {
      const message = new RegExp(`^View has no writable property "${name}".*layoutParams`);
      expect(() => new View({ [name]: 50 })).toThrow(message);
      expect(() => updateProps(new View(), { [name]: undefined })).toThrow(message);
    },
  );

  test.each([
    ['paddding', "Did you mean 'padding'?"],
    ['minWidth', "Did you mean 'minimumWidth'?"],
    ['pointericon', "Did you mean 'pointerIcon'?"],
    ['parent', 'read-only'],
    ['invalidate', 'a method'],
  ])('%s: %s', (name, advice) => {
    expect(() => new View({ [name]: 1 })).toThrow(advice);
    expect(() => updateProps(new View(), { [name]: 1 })).toThrow(advice);
    expect(() => updateProps(new View(), { [name]: undefined })).toThrow(advice);
  });

  test('a drawable has no layoutParams to point to', () => {
    expect(() => new ColorDrawable({ colour: 'red' } as never)).toThrow("Did you mean 'color'?");
    expect(() => new ColorDrawable({ margin: 1 } as never)).not.toThrow(/layoutParams/);
  });

  test('updateProps needs a view and an object', () => {
    expect(() => updateProps(null as never, {})).toThrow(/needs a view, got null/);
    expect(() => updateProps(new View(), null as never)).toThrow(/props must be an object/);
  });
});
