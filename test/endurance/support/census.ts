import type { CDPSession, Page } from 'playwright';

/** Runs before the page's own scripts, and counts WebGL objects at the browser's interface. */
export function countGpuObjects(page: Page) {
  return page.addInitScript(() => {
    const prototype = WebGL2RenderingContext.prototype;
    const kinds = ['Texture', 'Buffer', 'Framebuffer', 'Renderbuffer', 'VertexArray', 'Program'];
    const counts = new WeakMap<object, Record<string, number>>();
    const live = new WeakSet<object>();
    let contexts: WeakRef<WebGL2RenderingContext>[] = [];
    for (const kind of kinds) {
      const [create, remove] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
      prototype[`create${kind}`] = function () {
        if (!counts.has(this)) {
          counts.set(this, Object.fromEntries(kinds.map((each) => [each, 0])));
          contexts.push(new WeakRef(this));
        }
        const object = create.call(this);
        if (object) live.add(object);
        if (object) counts.get(this)![kind]++;
        return object;
      };
      prototype[`delete${kind}`] = function (object) {
        if (live.delete(object)) counts.get(this)![kind]--;
        remove.call(this, object);
      };
    }
    globalThis.gpuObjects = () => {
      // Losing a context frees all that it holds.
      contexts = contexts.filter((context) => context.deref()?.isContextLost() === false);
      const total = (kind) => contexts.reduce((sum, context) => sum + counts.get(context.deref()!)![kind], 0);
      return { contexts: contexts.length, ...Object.fromEntries(kinds.map((kind) => [`${kind}s`, total(kind)])) };
    };
  });
}

/** The engine's own: compiled code and what it learns about shapes, which grow for as long as it optimizes. */
const ENGINE_TYPES = new Set(['code', 'hidden', 'object shape', 'synthetic']);

/** More of the same, which newer versions of Chromium list under names of their own. */
const ENGINE_NAME = /^system \/ (WeakArrayList|ProtectedFixedArray|SharedFunctionInfoWrapper)$/;

/** The browser notes each slow frame, up to a limit, so these depend on how busy the machine is. */
const TIMING_ENTRY = /^((Performance|TaskAttribution)\w*Timing|blink::ScriptTimingInfo)$/;

/** In a program that imports `Graphics`, PixiJS keeps these 5 KB for every renderer ever made, out of anyone's reach. */
const PIXI_GRAPHICS_SHADER = /#define SHADER_NAME graphics-vertex/;

type Heap = Map<string, { count: number; bytes: number }>;

/** The live objects of a heap snapshot, by class. */
async function weighHeap(protocol: CDPSession): Promise<Heap> {
  const chunks: string[] = [];
  protocol.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await protocol.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes, edges, strings } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [typeAt, nameAt, sizeAt, edgesAt] = ['type', 'name', 'self_size', 'edge_count'].map((field) =>
    fields.indexOf(field),
  );

  // The table of a weak map stays as large as it got between two collections. What is in it counts by itself.
  const weakTables = new Set<number>();
  for (let at = 0, edge = 0; at < nodes.length; edge += 3 * nodes[at + edgesAt], at += fields.length) {
    if (!/^Weak(Map|Set)$/.test(strings[nodes[at + nameAt]])) continue;
    for (let each = edge; each < edge + 3 * nodes[at + edgesAt]; each += 3) {
      if (strings[edges[each + 1]] === 'table') weakTables.add(edges[each + 2]);
    }
  }

  const heap: Heap = new Map();
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[typeAt][nodes[at + typeAt]];
    if (weakTables.has(at) || PIXI_GRAPHICS_SHADER.test(strings[nodes[at + nameAt]])) continue;
    const name = type === 'object' || type === 'native' ? strings[nodes[at + nameAt]].slice(0, 60) : `(${type})`;
    if (ENGINE_TYPES.has(type) || ENGINE_NAME.test(name) || TIMING_ENTRY.test(name)) continue;
    const { count = 0, bytes = 0 } = heap.get(name) ?? {};
    heap.set(name, { count: count + 1, bytes: bytes + nodes[at + sizeAt] });
  }
  return heap;
}

/** By how many bytes a heap has grown, and in which classes most. */
export function heapGrowth(before: Heap, after: Heap) {
  const changes = [...new Set([...before.keys(), ...after.keys()])].map((name) => {
    const [bytes, count] = ['bytes', 'count'].map(
      (key) => (after.get(name)?.[key] ?? 0) - (before.get(name)?.[key] ?? 0),
    );
    return { name, bytes, count };
  });
  const largest = changes.toSorted((a, b) => b.bytes - a.bytes).slice(0, 12);
  return {
    bytes: changes.reduce((sum, { bytes }) => sum + bytes, 0),
    details: largest.map(({ name, count, bytes }) => `${count} more of ${name}, ${bytes} bytes`).join('\n'),
  };
}

/** What the page holds after garbage collection, by the browser's own count. Detached nodes are included. */
export async function takeCensus(page: Page, listSurvivors: () => Promise<string[]>) {
  // Before the collection, which would hide a context that was dropped without being released.
  const { contexts } = await page.evaluate<Record<string, number>>('gpuObjects()');
  const protocol = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 4; pass++) {
    // The browser holds on to removed elements until it has drawn the page again.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await protocol.send('HeapProfiler.collectGarbage');
  }
  const survivors = await listSurvivors();
  const heap = await weighHeap(protocol);
  const gpu = await page.evaluate<Record<string, number>>('gpuObjects()');
  const { nodes, jsEventListeners } = await protocol.send('Memory.getDOMCounters');
  await protocol.detach();
  const counts: Record<string, number> = { ...gpu, contexts, nodes, listeners: jsEventListeners };
  return { counts, survivors, heap };
}
