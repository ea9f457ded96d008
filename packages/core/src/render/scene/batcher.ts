import type { Program } from '../gpu/programs.ts';
import { MOST_QUADS } from '../gpu/quad-buffer.ts';
import { Batch, Material, type Pass } from './batch.ts';
import type { Box } from './box.ts';

/** How many batches back a quad looks for one to join. */
const LOOK_BACK = 24;
/** Unused batches that each program keeps, with their buffers. */
const SPARES = 2;
const NO_MATERIAL = new Material();

/**
 * Gives each quad a place in a batch. A quad joins the latest batch of its kind unless something drawn since overlaps it,
 * so interleaved boxes and text come out as one call each. The places are remembered in drawing order, and a range of
 * them can be handed out again to rewrite part of the picture.
 */
export class Batcher {
  /** The number, in drawing order, of the next quad. */
  cursor = 0;
  /** Set when a rewritten quad does not fit its old place. The picture must then be built anew. */
  hasFailed = false;
  /** The offset in its batch's vertex data of the quad last placed. */
  offset = 0;
  readonly #pools = new Map<Program, { readonly batches: Batch[]; used: number }>();
  readonly #batchOf: Batch[] = [];
  readonly #indexOf: number[] = [];
  #rewriteEnd = -1;

  get isRewriting(): boolean {
    return this.#rewriteEnd >= 0;
  }

  beginPicture(): void {
    for (const pool of this.#pools.values()) pool.used = 0;
    this.cursor = 0;
    this.hasFailed = false;
    this.#rewriteEnd = -1;
  }

  /** Lets go of what the picture no longer uses. */
  endPicture(): void {
    this.#batchOf.length = this.#indexOf.length = this.cursor;
    for (const { batches, used } of this.#pools.values()) {
      while (batches.length > used + SPARES) batches.pop()?.vertices.destroy();
      for (let index = used; index < batches.length; index++) batches[index].reset(NO_MATERIAL);
    }
  }

  /** Hands out the places of the quads from `start` to `end` again. */
  rewrite(start: number, end: number): void {
    this.cursor = start;
    this.#rewriteEnd = end;
  }

  /** Grows `box` over the quads from `start` to `end`. */
  addBoundsTo(start: number, end: number, box: Box): void {
    for (let number = start; number < end; number++) this.#batchOf[number].addBoundsTo(this.#indexOf[number], box);
  }

  /** Returns the batch of a quad that stays where it is, to write in at `offset`. */
  reopen(number: number): Batch {
    const batch = this.#batchOf[number];
    this.offset = batch.vertices.open(this.#indexOf[number]);
    return batch;
  }

  /** Returns the batch to write the quad in, at `offset`, or null if a rewrite has failed. */
  place(pass: Pass, program: Program, material: Material, bounds: Box): Batch | null {
    const number = this.cursor++;
    if (this.#rewriteEnd < 0) {
      const batch = findBatch(pass, program, material, bounds) ?? this.#startBatch(pass, program, material);
      this.#batchOf[number] = batch;
      this.offset = batch.vertices.open((this.#indexOf[number] = batch.add(bounds)));
      pass.bounds.include(bounds.left, bounds.top, bounds.right, bounds.bottom);
      return batch;
    }
    // The order of the batches was chosen for the old bounds, and stays right for anything inside them.
    const batch = number < this.#rewriteEnd ? this.#batchOf[number] : null;
    if (
      batch?.program !== program ||
      !batch.material.equals(material) ||
      !batch.covers(this.#indexOf[number], bounds)
    ) {
      this.hasFailed = true;
      return null;
    }
    this.offset = batch.vertices.open(this.#indexOf[number]);
    return batch;
  }

  clear(): void {
    for (const { batches } of this.#pools.values()) for (const batch of batches) batch.vertices.destroy();
    this.#pools.clear();
    this.#batchOf.length = this.#indexOf.length = 0;
  }

  #startBatch(pass: Pass, program: Program, material: Material): Batch {
    let pool = this.#pools.get(program);
    if (!pool) this.#pools.set(program, (pool = { batches: [], used: 0 }));
    const batch = (pool.batches[pool.used++] ??= new Batch(program));
    pass.batches.push(batch.reset(material));
    return batch;
  }
}

function findBatch({ batches }: Pass, program: Program, material: Material, bounds: Box): Batch | null {
  const oldest = Math.max(0, batches.length - LOOK_BACK);
  let index = batches.length - 1;
  while (index >= oldest && !(batches[index].program === program && batches[index].material.equals(material))) index--;
  if (index < oldest || batches[index].count === MOST_QUADS) return null;
  // The quads of a batch that blends in its shader all see one copy of the backdrop, and so not each other.
  const firstInTheWay = material.blendMode === 'src_over' ? index + 1 : index;
  for (let later = firstInTheWay; later < batches.length; later++) if (batches[later].overlaps(bounds)) return null;
  return batches[index];
}
