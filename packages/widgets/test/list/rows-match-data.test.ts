import { semanticsOf, TestRoot, wheel } from '@chromaview/core/testing';
import { GridView, TextView } from '@chromaview/widgets';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const KINDS = [
  'insert',
  'remove',
  'move',
  'edit',
  'reverse',
  'wheel',
  'jump',
  'resize',
  'select',
  'frame',
  'settle',
] as const;
const step = fc.record({ kind: fc.constantFrom(...KINDS), a: fc.nat(1000), b: fc.nat(1000) });
const setup = fc.record({
  count: fc.nat(120),
  columnCount: fc.constantFrom(1, 3),
  hasIds: fc.boolean(),
  hasSections: fc.boolean(),
});

test('after any changes, scrolls and resizes, the rows match the data and cover the view', () => {
  const property = fc.property(setup, fc.array(step, { maxLength: 40, size: 'max' }), (options, steps) => {
    let lastId = 0;
    const make = (seed: number) => ({ id: ++lastId, height: 15 + ((seed * 31) % 70), isSelected: false });
    const items = Array.from({ length: options.count }, (_, index) => make(index));
    const third = () => Math.floor(items.length / 3);
    const list = new GridView({
      columnCount: options.columnCount,
      selectionMode: 'multiple',
      adapter: {
        get count() {
          return items.length;
        },
        get sections() {
          return options.hasSections ? [{ count: third() }, { count: 0 }, { count: items.length - third() }] : null;
        },
        getItemId: options.hasIds ? (index) => items[index].id : undefined,
        getViewType: (index) => items[index].height % 2,
        createView: (type) => new TextView({ id: type }),
        bindView: (row, index) =>
          row.set({ text: `${items[index].id} at ${index}`, layoutParams: { height: items[index].height } }),
        createHeaderView: () => new TextView({ layoutParams: { height: 24 } }),
        bindHeaderView: (header, section) => (header.text = `Section ${section}`),
      },
    });
    const root = new TestRoot({ width: 300, height: 300, contentView: list });

    const requireRows = () => {
      const rows = list.children.filter((child) => list.indexOfRow(child) >= 0) as TextView[];
      const indices = rows.map((row) => list.indexOfRow(row));
      expect(indices).toEqual(indices.toSorted((a, b) => a - b));
      expect(rows.map((row) => [row.text, row.height, row.id, row.selected, semanticsOf(row).setSize])).toEqual(
        indices.map((at) => [
          `${items[at].id} at ${at}`,
          items[at].height,
          items[at].height % 2,
          items[at].isSelected,
          items.length,
        ]),
      );
      expect(list.selectedIndices).toEqual(items.flatMap((item, at) => (item.isSelected ? [at] : [])));
      return indices;
    };
    const requireAtRest = () => {
      root.settle();
      const indices = requireRows();
      expect(indices).toEqual(indices.map((_, at) => indices[0] + at));
      expect(list.transientViewCount).toBe(0);
      // The lines follow one another with no hole, from above the view to below it or to the end of the data.
      let bottom = 0;
      let lineTop = NaN;
      for (const child of list.children.toSorted((a, b) => a.top - b.top)) {
        const box = child.boundsInRoot;
        const isItem = list.indexOfRow(child) >= 0;
        expect([child.alpha, child.translationX, box.top <= bottom]).toEqual([1, 0, true]);
        if (isItem && box.top !== lineTop && box.top > 24) expect(box.top).toBe(bottom);
        lineTop = box.top;
        bottom = Math.max(bottom, box.bottom);
      }
      if (bottom < root.height) expect([list.scrollY, indices.length]).toEqual([0, items.length]);
    };

    for (const { kind, a, b } of steps) {
      const [at, other] = [a % items.length, b % items.length];
      if (kind === 'insert') {
        const start = a % (items.length + 1);
        items.splice(start, 0, ...Array.from({ length: b % 9 }, (_, index) => make(a + index)));
        list.notifyInserted(start, b % 9);
      } else if (kind === 'wheel') wheel(root, list, 0, a - b);
      else if (kind === 'resize') root.resize(100 + (a % 300), 50 + (b % 400));
      else if (kind === 'settle') requireAtRest();
      else if (kind === 'frame') {
        root.advance(16 + (a % 100));
        requireRows();
      } else if (items.length === 0) continue;
      else if (kind === 'remove') list.notifyRemoved(at, items.splice(at, b % 25).length);
      else if (kind === 'jump') list.scrollToIndex(at, { smooth: b % 2 === 0 });
      else if (kind === 'select') list.setSelected(at, (items[at].isSelected = b % 3 > 0));
      else if (kind === 'move') {
        items.splice(other, 0, ...items.splice(at, 1));
        list.notifyMoved(at, other);
      } else if (kind === 'edit') {
        items[at].height = 15 + (b % 70);
        list.notifyChanged(at);
      } else {
        const selected = items.map((item) => item.isSelected);
        items.reverse();
        if (!options.hasIds) for (const [index, item] of items.entries()) item.isSelected = selected[index];
        list.notifyChanged();
      }
    }
    requireAtRest();
  });
  fc.assert(property, { seed: 20_251, numRuns: 300 });
}, 60_000);
