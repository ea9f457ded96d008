export { AbstractCollection } from './abstract-collection.ts';
export { ArrayMap } from './array-map.ts';
export { ArraySet } from './array-set.ts';
export type { CollectionIterator } from './cursor.ts';
