import { View, type LayoutParams, type ViewGroup, type Visibility } from '@chromaview/core';
import { dumpTree, TestRoot } from '@chromaview/core/testing';
import { AbsoluteLayout, CoordinatorLayout, FlowLayout, FrameLayout } from '@chromaview/widgets';
import { GridLayout, LinearLayout, RelativeLayout } from '@chromaview/widgets';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box, Words } from './support.ts';

describe('the number of measures', () => {
  const STYLES: Record<string, LayoutParams> = {
    'wrapping and weighted': { weight: 1 },
    'matching and weighted': { width: 'match_parent', height: 'match_parent', weight: 1 },
    'wrapping along and matching across': { height: 'match_parent', weight: 1 },
    elastic: { width: 0, weight: 1 },
  };

  function measuresAt(depth: number, layoutParams: LayoutParams, alternates: boolean) {
    let inner: View = new Words(30, 10, layoutParams);
    for (let level = 0; level < depth; level++) {
      const orientation = alternates && level % 2 ? 'vertical' : 'horizontal';
      const children: View[] = [box(3, 3), inner];
      inner = new LinearLayout({ orientation, layoutParams, baselineAlignedChildIndex: 1, children });
    }
    return new TestRoot({ width: 900, height: 900, contentView: new FrameLayout({ children: [inner] }) }).stats
      .measured;
  }

  // Each level measures its weighted child twice, so with no cache 24 levels would take 2²⁴ measures.
  test.each(Object.keys(STYLES).flatMap((name) => [[name, false] as const, [name, true] as const]))(
    'is under half the cube of the depth of layouts that are %s (alternating: %s)',
    (name, alternates) => {
      for (const depth of [12, 24, 48]) {
        const count = measuresAt(depth, STYLES[name], alternates);
        expect(count).toBeGreaterThan(depth);
        expect(count).toBeLessThan(depth ** 3 / 2);
      }
    },
  );

  test('after one cell of a table changes, does not depend on the number of rows', () => {
    const row = () =>
      new LinearLayout({
        layoutParams: { width: 'match_parent', height: 20 },
        children: [box(40, 20), box(40, 20), box(0, 20, { weight: 1 })],
      });
    const rows = Array.from({ length: 500 }, row);
    const root = new TestRoot({ contentView: new LinearLayout({ orientation: 'vertical', children: rows }) });
    rows[7].children[0].layoutParams = { width: 50, height: 20 };
    root.flush();
    // The window group, the table, the row, the cell and its weighted neighbor.
    expect(root.stats.measured).toBe(5);
    expect(rows[7].children[2].width).toBe(310);
  });
});

describe('a tree that has been changed', () => {
  const KINDS = {
    row: () => new LinearLayout({ gap: 2, baselineAlignedChildIndex: 0 }),
    column: () => new LinearLayout({ orientation: 'vertical', gravity: 'center', baselineAlignedChildIndex: 1 }),
    frame: () => new FrameLayout(),
    absolute: () => new AbsoluteLayout(),
    relative: () => new RelativeLayout(),
    grid: () => new GridLayout({ columnCount: 2, gap: 3 }),
    flow: () => new FlowLayout({ gap: 4 }),
    coordinator: () => new CoordinatorLayout(),
    words: () => new Words(0, 12),
  };
  const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
  const size = fc.oneof(fc.constantFrom('wrap_content' as const, 'match_parent' as const, 0), fc.nat(150));
  const track = fc.record({
    span: fc.integer({ min: 1, max: 2 }),
    align: optional(fc.constantFrom('end' as const, 'center' as const, 'fill' as const)),
    weight: fc.constantFrom(0, 0, 1),
  });
  const params = fc.record({
    width: size,
    height: size,
    weight: fc.constantFrom(0, 0, 1, 2),
    margin: optional(fc.record({ start: fc.nat(6), top: fc.nat(6) })),
    gravity: optional(fc.constantFrom('center' as const, 'end|bottom' as const)),
    x: fc.nat(40),
    column: track,
    row: track,
  });
  const kind = fc.constantFrom(...(Object.keys(KINDS) as (keyof typeof KINDS)[]), 'row', 'column', 'words', 'words');
  const verb = fc.constantFrom('below', 'endOf', 'startOf', 'alignBottom', 'alignBaseline');
  const step = <Name extends string, Fields>(name: Name, fields: { [K in keyof Fields]: fc.Arbitrary<Fields[K]> }) =>
    fc.tuple(fc.nat(), fc.boolean(), fc.record(fields)).map(([pick, flush, rest]) => ({ name, pick, flush, ...rest }));
  const add = step('add', { kind, params, verb, at: fc.nat(), length: fc.nat(200) });
  const steps = fc.array(
    fc.oneof(
      { weight: 5, arbitrary: add },
      step('remove', {}),
      step('move', { at: fc.nat() }),
      step('hide', { visibility: fc.constantFrom<Visibility>('gone', 'invisible', 'visible', 'visible') }),
      step('params', { params }),
      step('text', { length: fc.nat(200) }),
      step('direction', { direction: fc.constantFrom('rtl' as const, 'inherit' as const) }),
      step('resize', { width: fc.constantFrom(120, 200, 333), height: fc.constantFrom(90, 300) }),
    ),
    { minLength: 20, maxLength: 70 },
  );

  const kindOf = new WeakMap<View, keyof typeof KINDS>();
  const childrenOf = (view: View) => (view instanceof Words ? [] : (view as ViewGroup).children);
  const allIn = (view: View): View[] => [view, ...childrenOf(view).flatMap(allIn)];

  function create(name: keyof typeof KINDS, length: number) {
    const view: View = KINDS[name]();
    if (view instanceof Words) view.length = length;
    else view.padding = { start: 2, top: 1 };
    kindOf.set(view, name);
    return view;
  }

  function rebuild(view: View): View {
    const { id, layoutParams, visibility, layoutDirection } = view;
    const copy = create(kindOf.get(view)!, view instanceof Words ? view.length : 0);
    for (const child of childrenOf(view)) (copy as ViewGroup).addView(rebuild(child));
    return copy.set({ id, layoutParams, visibility, layoutDirection });
  }

  test('is laid out like one built afresh', () => {
    const property = fc.property(kind, steps, (topKind, sequence) => {
      const top = create(topKind === 'words' ? 'row' : topKind, 0);
      const root = new TestRoot({ width: 200, height: 300, contentView: top });
      sequence.forEach((each, id) => {
        const views = allIn(top);
        const groups = views.filter((view) => !(view instanceof Words)) as ViewGroup[];
        const view = views[each.pick % views.length];
        const group = groups[each.pick % groups.length];
        if (each.name === 'add') {
          // A view is tied only to an older one, so the rules never form a circle.
          const anchor = group.children.at(-1)?.id ?? undefined;
          const layoutParams = { ...each.params, anchor, rules: { [each.verb]: anchor } };
          group.addView(create(each.kind, each.length).set({ id, layoutParams }), each.at % (group.childCount + 1));
        } else if (each.name === 'resize') root.resize(each.width, each.height);
        else if (each.name === 'direction') view.layoutDirection = each.direction;
        else if (view === top) return;
        else if (each.name === 'remove') view.parent!.removeView(view);
        else if (each.name === 'hide') view.visibility = each.visibility;
        else if (each.name === 'params') view.layoutParams = { ...view.layoutParams, ...each.params };
        else if (each.name === 'move') {
          const homes = groups.filter((home) => !view.contains(home));
          view.parent!.removeView(view);
          homes[each.at % homes.length].addView(view);
        } else if (view instanceof Words) {
          view.length = each.length;
          view.requestLayout();
        }
        if (each.flush) root.flush();
      });
      root.flush();
      const fresh = new TestRoot({ width: root.width, height: root.height, contentView: rebuild(top) });
      expect(dumpTree(top)).toBe(dumpTree(fresh.contentView!));
    });
    fc.assert(property, { seed: 20_251, numRuns: 500 });
  });
});
