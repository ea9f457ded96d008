import { TestRoot, type TestRootOptions } from '@chromaview/core/testing';
import { ListView, TextView, type Adapter, type AdapterView, type ListViewProps } from '@chromaview/widgets';

/** Rows that say their index, each 40 pixels tall unless `heightOf` says otherwise. */
export function numbers(count: number, heightOf = (_index: number) => 40) {
  const adapter = {
    count,
    created: 0,
    bound: [] as number[],
    createView() {
      adapter.created++;
      return new TextView();
    },
    bindView(row: TextView, index: number) {
      adapter.bound.push(index);
      row.set({ text: `Row ${index}`, layoutParams: { height: heightOf(index) } });
    },
  };
  return adapter;
}

/** Rows of 40 pixels that show the strings of an array, which the test may change. */
export function words(items: string[], extra: Partial<Adapter<TextView, TextView>> = {}): Adapter<TextView, TextView> {
  return {
    get count() {
      return items.length;
    },
    createView: () => new TextView({ layoutParams: { height: 40 } }),
    bindView: (row, index) => (row.text = items[index]),
    ...extra,
  };
}

export const series = (count: number) => Array.from({ length: count }, (_, index) => `Item ${index}`);

/** Headers of 30 pixels over sections of these sizes. */
export function sections(...counts: number[]) {
  return {
    sections: counts.map((count) => ({ count })),
    createHeaderView: () => new TextView({ layoutParams: { height: 30 } }),
    bindHeaderView: (header: TextView, section: number) => (header.text = `Section ${section}`),
  };
}

/** A list that fills a root of 300 by 400. */
export function showList(props: ListViewProps<TextView, TextView>, options: TestRootOptions = {}) {
  const list = new ListView(props);
  return { list, root: new TestRoot({ width: 300, height: 400, contentView: list, ...options }) };
}

/** Where the row or header with this text is drawn, from the top of the root. */
export function screenTop(list: AdapterView, text: string) {
  return list.children.find((child) => (child as TextView).text === text)?.boundsInRoot.top;
}

export const texts = (list: AdapterView) => list.children.map((child) => (child as TextView).text);
