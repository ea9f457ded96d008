import { MeasureSpec, View, type Insets, type ViewGroup } from '@chromaview/core';
import { alignBetween, atMost, exactly, type Alignment } from '@chromaview/core/kit';
import { measuredLength, takesRoom } from './box.ts';
import { inDependencyOrder } from './dependency-order.ts';
import { horizontalRules, verticalRules, type AnchorVerb, type AxisRules } from './relative-rules.ts';
import { siblingFinder } from './sibling.ts';

const ANCHOR_VERBS: readonly AnchorVerb[] = ['before', 'after', 'alignNear', 'alignFar', 'alignBaseline'];

interface Sides {
  readonly near: number;
  readonly far: number;
}

interface Item {
  readonly view: View;
  readonly rules: AxisRules;
  readonly margin: Sides;
  near: number;
  far: number;
}

/** Solves one axis of a `RelativeLayout`. Right to left, it counts from the right, so that one set of rules serves. */
export class RelativeAxis {
  /** The layout's own size, once solved. */
  size = 0;
  readonly #layout: ViewGroup;
  readonly #isVertical: boolean;
  readonly #isMirrored: boolean;
  readonly #spec: number;
  /** Where the far edge of the layout is at most, if the spec says. */
  readonly #limit: number | undefined;
  readonly #padding: Sides;
  readonly #find: ReturnType<typeof siblingFinder>;
  readonly #items = new Map<View | undefined, Item>();

  constructor(layout: ViewGroup, isVertical: boolean, spec: number) {
    const direction = layout.resolvedLayoutDirection;
    this.#layout = layout;
    this.#isVertical = isVertical;
    this.#isMirrored = !isVertical && direction === 'rtl';
    this.#spec = spec;
    this.#limit = MeasureSpec.getMode(spec) === MeasureSpec.UNSPECIFIED ? undefined : MeasureSpec.getSize(spec);
    this.#padding = this.#sidesOf(layout.padding);
    this.#find = siblingFinder(layout.children);
    for (const view of layout.children) {
      const given = view.layoutParams.rules ?? {};
      const rules = isVertical ? verticalRules(given) : horizontalRules(given, direction);
      this.#items.set(view, { view, rules, margin: this.#sidesOf(view.margins), near: 0, far: 0 });
    }
  }

  /** Has `measure` size each child under its spec for this axis, anchors first, and finds the places and the size. */
  solve(minimum: number, gravity: Alignment | null, measure: (child: View, spec: number) => void): void {
    const isExact = MeasureSpec.getMode(this.#spec) === MeasureSpec.EXACTLY;
    const items = this.#inOrder();
    const waitingForFarEdge: Item[] = [];
    let isCenterWaiting = false;
    let farthest = 0;
    for (const item of items) {
      const { view, rules, margin } = item;
      const { near, far } = this.#pins(item);
      measure(view, this.#childSpec(item, near, far));
      const length = measuredLength(view, this.#isVertical);
      item.near = near ?? (far === undefined ? this.#padding.near + margin.near : far - length);
      item.far = item.near + length;
      const isFree = !this.#alignBaseline(item) && near === undefined && far === undefined;
      if (isFree && rules.center) {
        if (isExact) this.#center(item, MeasureSpec.getSize(this.#spec));
        else isCenterWaiting = true;
      } else if (isFree && rules.parentFar) waitingForFarEdge.push(item);
      farthest = Math.max(farthest, item.far + margin.far);
    }
    this.size = View.resolveSize(Math.max(farthest + this.#padding.far, minimum), this.#spec);
    for (const item of waitingForFarEdge) shift(item, this.size - this.#padding.far - item.margin.far - item.far);
    if (isCenterWaiting) for (const item of items) if (item.rules.center) this.#center(item, this.size);
    this.#applyGravity(items, gravity);
  }

  /** The left or the top of a child. */
  positionOf(view: View): number {
    const { near, far } = this.#itemOf(view);
    return this.#isMirrored ? this.size - far : near;
  }

  lengthOf(view: View): number {
    const { near, far } = this.#itemOf(view);
    return far - near;
  }

  #itemOf(view: View): Item {
    return this.#items.get(view) as Item;
  }

  #sidesOf({ left, top, right, bottom }: Insets): Sides {
    if (this.#isVertical) return { near: top, far: bottom };
    return this.#isMirrored ? { near: right, far: left } : { near: left, far: right };
  }

  #inOrder(): Item[] {
    const anchorsOf = (view: View): View[] =>
      ANCHOR_VERBS.flatMap((verb) => this.#find(this.#itemOf(view).rules[verb]) ?? []);
    const subject = (): string =>
      `The ${this.#isVertical ? 'vertical' : 'horizontal'} rules in ${this.#layout.toString()}`;
    return inDependencyOrder(this.#layout.children, anchorsOf, subject)
      .filter(takesRoom)
      .map((view) => this.#itemOf(view));
  }

  /** An anchor that is gone hands on to its own anchor for the same verb. */
  #anchor(item: Item, verb: AnchorVerb): Item | undefined {
    let anchor: Item | undefined = item;
    do anchor = this.#items.get(this.#find(anchor.rules[verb]));
    while (anchor && !takesRoom(anchor.view));
    return anchor;
  }

  /** The edges that the rules fix. Of two rules for one edge, the later here wins. */
  #pins(item: Item): Partial<Sides> {
    const { rules, margin, view } = item;
    const parentNear = this.#padding.near + margin.near;
    const parentFar = this.#limit === undefined ? undefined : this.#limit - this.#padding.far - margin.far;
    const edge = (verb: AnchorVerb, fallback: number | undefined, by: (anchor: Item) => number): number | undefined => {
      if (rules[verb] === undefined) return undefined;
      const anchor = this.#anchor(item, verb);
      return anchor ? by(anchor) : view.layoutParams.alignWithParent ? fallback : undefined;
    };
    return {
      near:
        (rules.parentNear ? parentNear : undefined) ??
        edge('alignNear', parentNear, (anchor) => anchor.near + margin.near) ??
        edge('after', parentNear, (anchor) => anchor.far + anchor.margin.far + margin.near),
      far:
        (rules.parentFar ? parentFar : undefined) ??
        edge('alignFar', parentFar, (anchor) => anchor.far - margin.far) ??
        edge('before', parentFar, (anchor) => anchor.near - anchor.margin.near - margin.far),
    };
  }

  #childSpec({ view, margin }: Item, near: number | undefined, far: number | undefined): number {
    if (near !== undefined && far !== undefined) return exactly(far - near);
    const size = this.#isVertical ? view.layoutParams.height : view.layoutParams.width;
    if (this.#limit === undefined) return typeof size === 'number' ? exactly(size) : MeasureSpec.UNSPECIFIED;
    const room = (far ?? this.#limit - this.#padding.far - margin.far) - (near ?? this.#padding.near + margin.near);
    if (typeof size === 'number') return exactly(room < 0 ? size : Math.min(size, room));
    if (size === 'match_parent') return exactly(room);
    return room < 0 ? MeasureSpec.UNSPECIFIED : atMost(room);
  }

  /** Returns whether the item has an anchor with a baseline. A view with none of its own puts its top there. */
  #alignBaseline(item: Item): boolean {
    const anchor = this.#anchor(item, 'alignBaseline');
    if (!anchor || anchor.view.baseline < 0) return false;
    shift(item, anchor.near + anchor.view.baseline - Math.max(0, item.view.baseline) - item.near);
    return true;
  }

  /** An odd pixel goes to the right in either direction. */
  #center(item: Item, size: number): void {
    const spare = size - (item.far - item.near);
    const half = Math.trunc(spare / 2);
    shift(item, (this.#isMirrored ? spare - half : half) - item.near);
  }

  #applyGravity(items: readonly Item[], gravity: Alignment | null): void {
    if (gravity === null || gravity === (this.#isMirrored ? 'far' : 'near')) return;
    const near = items.reduce((edge, item) => Math.min(edge, item.near - item.margin.near), Infinity);
    const far = items.reduce((edge, item) => Math.max(edge, item.far + item.margin.far), -Infinity);
    const { left, top, right, bottom } = this.#layout.padding;
    const [from, to] = this.#isVertical ? [top, this.size - bottom] : [left, this.size - right];
    const position = alignBetween(gravity, from, to, far - near, 0, 0);
    for (const item of items) shift(item, this.#isMirrored ? this.size - position - far : position - near);
  }
}

function shift(item: Item, distance: number): void {
  item.near += distance;
  item.far += distance;
}
