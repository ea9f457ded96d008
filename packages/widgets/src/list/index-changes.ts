import type { Adapter, ItemId } from './adapter.ts';

/** Where the item that was at `index` is after a change, or -1 if it is gone. */
export type IndexChange = (index: number, id?: ItemId) => number;

export function insertion(start: number, count: number): IndexChange {
  return (index) => (index < start ? index : index + count);
}

export function removal(start: number, count: number): IndexChange {
  return (index) => (index < start ? index : index < start + count ? -1 : index - count);
}

export function move(from: number, to: number): IndexChange {
  return (index) => {
    if (index === from) return to;
    const without = index > from ? index - 1 : index;
    return without >= to ? without + 1 : without;
  };
}

/** Any change at all. Items keep their index, unless they have ids; those are searched only if one has moved. */
export function replacement(adapter: Adapter): IndexChange {
  const { count } = adapter;
  let places: Map<ItemId, number> | undefined;
  return (index, id) => {
    if (id === undefined || !adapter.getItemId) return index < count ? index : -1;
    if (index < count && adapter.getItemId(index) === id) return index;
    if (!places) {
      places = new Map();
      for (let at = 0; at < count; at++) places.set(adapter.getItemId(at), at);
    }
    return places.get(id) ?? -1;
  };
}
