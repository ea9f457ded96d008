import type { RectLike } from '../../geometry/base-rect.ts';
import type { DisplayNode, DisplayOp } from '../../graphics/display-list.ts';
import { plainBrush, type Brush } from '../../graphics/paint.ts';
import { Pass } from './batch.ts';
import type { Batcher } from './batcher.ts';
import { Box } from './box.ts';
import { DrawState } from './draw-state.ts';
import { Frame } from './frame.ts';
import type { Painter } from './painter.ts';
import { findRefilledBox } from './refill.ts';

/** What a node was like when its quads were written, and the state that it was entered in. */
class Visit {
  node: DisplayNode;
  ops: readonly DisplayOp[];
  revision = 0;
  readonly state: DrawState;
  /** The quads of its subtree, and the visit after the subtree's last. */
  quadStart = 0;
  quadEnd = 0;
  visitEnd = 0;

  constructor(node: DisplayNode, pass: Pass) {
    this.node = node;
    this.ops = node.ops;
    this.state = new DrawState(pass);
  }
}

const box = new Box();
const matrix = new Frame();

/** Plays the display lists of a tree to a painter, and later plays again only the nodes that have changed. */
export class TreeWalker {
  readonly #painter: Painter;
  readonly #batcher: Batcher;
  /** In drawing order. */
  readonly #visits: Visit[] = [];
  #visitCursor = 0;
  /** A subtree that is rewritten must not run over the visits after it. */
  #visitLimit = -1;
  /** Saved states, reused from frame to frame, and for each the brush of the layer that it opened. */
  readonly #states: DrawState[] = [];
  readonly #layerBrushes: (Brush | null)[] = [];
  #depth = -1;

  /** The visits that `update` found out of date, without those inside them. */
  readonly #changed: number[] = [];
  /** Their nodes, if they could not be rewritten in place. */
  readonly #moved = new Set<DisplayNode>();
  readonly #damage: Box;

  /** `damage` is grown over where each changed node was and is. */
  constructor(painter: Painter, batcher: Batcher, damage: Box) {
    this.#painter = painter;
    this.#batcher = batcher;
    this.#damage = damage;
  }

  get root(): DisplayNode | undefined {
    return this.#visits[0]?.node;
  }

  walk(root: DisplayNode, state: DrawState): void {
    this.#visitCursor = 0;
    this.#visitLimit = this.#depth = -1;
    this.#visit(root, state);
    this.#visits.length = this.#visitCursor;
    if (this.#moved.size === 0) return;
    for (let index = 0; index < this.#visits.length;) {
      const { node, quadStart, quadEnd, visitEnd } = this.#visits[index];
      const hasMoved = this.#moved.has(node);
      if (hasMoved) this.#batcher.addBoundsTo(quadStart, quadEnd, this.#damage);
      index = hasMoved ? visitEnd : index + 1;
    }
    this.#moved.clear();
  }

  /** Rewrites the quads of changed nodes in place. False if they do not fit, and the tree must be walked anew. */
  update(): boolean {
    const visits = this.#visits;
    const batcher = this.#batcher;
    const count = this.#findChanged();
    for (let at = 0; at < count; at++) {
      const index = this.#changed[at];
      const { node, state, quadStart, quadEnd, visitEnd } = visits[index];
      batcher.rewrite(quadStart, quadEnd);
      this.#visitCursor = index;
      this.#visitLimit = visitEnd;
      this.#visit(node, state);
      if (batcher.hasFailed || batcher.cursor !== quadEnd || this.#visitCursor !== visitEnd) {
        // Those before this one are inside their old bounds.
        for (; at < count; at++) this.#moved.add(visits[this.#changed[at]].node);
        return false;
      }
    }
    return true;
  }

  clear(): void {
    this.#visits.length = this.#states.length = 0;
    this.#moved.clear();
  }

  /** Fills `#changed`, and returns how many there are. A box that has only a new color is brought up to date at once. */
  #findChanged(): number {
    const visits = this.#visits;
    let count = 0;
    for (let index = 0; index < visits.length; index++) {
      const visit = visits[index];
      const { node, quadStart, quadEnd } = visit;
      const { ops } = node;
      const isInPlace = node.revision === visit.revision;
      if (isInPlace && ops === visit.ops) continue;
      this.#batcher.addBoundsTo(quadStart, quadEnd, this.#damage);
      const refilled = isInPlace ? findRefilledBox(visit.ops, ops) : null;
      if (refilled) {
        this.#painter.refill(quadStart, quadEnd, refilled.brush, visit.state.alpha * node.alpha);
        visit.ops = ops;
        continue;
      }
      this.#changed[count++] = index;
      index = visit.visitEnd - 1;
    }
    return count;
  }

  #visit(node: DisplayNode, parent: DrawState): void {
    if (this.#visitCursor === this.#visitLimit) {
      this.#batcher.hasFailed = true;
      return;
    }
    const visit = (this.#visits[this.#visitCursor++] ??= new Visit(node, parent.pass));
    visit.node = node;
    visit.ops = node.ops;
    visit.revision = node.revision;
    if (visit.state !== parent) visit.state.copy(parent);
    visit.quadStart = this.#batcher.cursor;
    if (node.visible && node.alpha > 0) this.#draw(node, parent);
    visit.quadEnd = this.#batcher.cursor;
    visit.visitEnd = this.#visitCursor;
  }

  #draw(node: DisplayNode, parent: DrawState): void {
    const outerDepth = this.#depth;
    const { matrixValues, alpha } = node;
    let state = this.#save(parent);
    state.frame.translate(node.left, node.top);
    if (matrixValues) state.frame.concat(matrix.setValues(matrixValues));
    if (node.clipToBounds) {
      const { width, height } = node;
      state.clipBox(box.set(0, 0, width, height), Math.min(node.clipRadius, width / 2, height / 2));
    }
    if (!state.clip.isEmpty) {
      // One shape cannot overlap itself, so it fades without a layer.
      if (alpha < 1 && countShapes(node.ops) <= 1) state.alpha *= alpha;
      else if (alpha < 1) state = this.#saveLayer(state, { ...plainBrush(), alpha }, null);
      this.#play(node, state);
    }
    while (this.#depth > outerDepth) this.#restore();
  }

  #play(node: DisplayNode, entry: DrawState): void {
    const { ops } = node;
    let state = entry;
    for (let index = 0; index < ops.length && !this.#batcher.hasFailed; index++) {
      const op = ops[index];
      switch (op.kind) {
        case 'node':
          if (!state.clip.isEmpty) this.#visit(op.node, state);
          break;
        case 'save':
          state = this.#save(state);
          break;
        case 'restore':
          this.#restore();
          state = this.#states[this.#depth];
          break;
        case 'layer':
          state = this.#saveLayer(state, op.brush, op.bounds);
          break;
        case 'scroll':
          state.scroll(node.scrollX, node.scrollY);
          break;
        case 'translate':
          state.frame.translate(op.x, op.y);
          break;
        case 'concat':
          state.frame.concat(matrix.setValues(op.matrix));
          break;
        case 'clipBox':
          state.clipBox(op, op.radii);
          break;
        case 'clipPath':
          state.clipPath(op.path);
          break;
        default:
          if (op.kind === 'embed' && this.#batcher.isRewriting) this.#batcher.hasFailed = true;
          else this.#painter.draw(op, state);
      }
    }
  }

  #save(current: DrawState): DrawState {
    this.#layerBrushes[++this.#depth] = null;
    return (this.#states[this.#depth] ??= new DrawState(current.pass)).copy(current);
  }

  /** Saves twice: the state that the layer is drawn in, with its bounds, and then that of its contents. */
  #saveLayer(current: DrawState, brush: Brush, bounds: RectLike | null): DrawState {
    if (this.#batcher.isRewriting) this.#batcher.hasFailed = true;
    const outer = this.#save(current);
    if (bounds) outer.clipBox(bounds, 0);
    const state = this.#save(outer);
    this.#layerBrushes[this.#depth] = brush;
    state.pass = new Pass();
    // Outlines cut the finished layer, and not each quad in it.
    state.outline = null;
    state.alpha = 1;
    return state;
  }

  #restore(): void {
    const depth = this.#depth--;
    const brush = this.#layerBrushes[depth];
    if (brush) this.#painter.layer(this.#states[depth].pass, brush, this.#states[this.#depth--]);
  }
}

/** How many shapes a display list draws, children included; any number above 1 once it is known to be several. */
function countShapes(ops: readonly DisplayOp[]): number {
  let count = 0;
  for (let index = 0; index < ops.length && count <= 1; index++) {
    const op = ops[index];
    if (op.kind === 'node') count += countShapes(op.node.ops);
    else if ('brush' in op)
      count += op.kind === 'layer' || op.kind === 'vertices' || op.brush.blendMode !== 'src_over' ? 2 : 1;
  }
  return count;
}
