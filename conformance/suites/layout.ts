import { MeasureSpec, View, type Gravity, type LayoutDirection, type LayoutSize } from '@chromaview/core';
import type { EdgeSizes, ViewGroup, Visibility } from '@chromaview/core';
import { AbsoluteLayout, FrameLayout, GridLayout, LinearLayout, RelativeLayout } from '@chromaview/widgets';
import type { GridSpec, Orientation } from '@chromaview/widgets';
import { checkEqual, type VectorCase } from '../suite.ts';

type Pair = readonly [number, number];
type Four = readonly [number, number, number, number];
type Spec = readonly [keyof typeof MODES, number];

interface LayoutNode {
  readonly id: number;
  readonly kind: string;
  readonly children?: readonly LayoutNode[];
  readonly visibility?: Visibility;
  readonly direction?: LayoutDirection;
  readonly width?: LayoutSize;
  readonly height?: LayoutSize;
  readonly content?: Pair;
  readonly min?: Pair;
  readonly padding?: Four;
  readonly paddingRelative?: Four;
  readonly margin?: Four;
  readonly marginRelative?: Four;
  readonly gravity?: Gravity;
  readonly layoutGravity?: Gravity;
  readonly orientation?: Orientation;
  readonly weightSum?: number;
  readonly weight?: number;
  readonly x?: number;
  readonly y?: number;
  readonly rules?: Readonly<Record<string, number | true>>;
  readonly alignWithParent?: boolean;
  readonly columnCount?: number;
  readonly rowCount?: number;
  readonly column?: GridSpec;
  readonly row?: GridSpec;
}

interface LayoutCase extends VectorCase {
  readonly root: LayoutNode;
  readonly widthSpec: Spec;
  readonly heightSpec: Spec;
  readonly expect: Readonly<Record<string, Four>>;
}

const MODES = { exactly: MeasureSpec.EXACTLY, at_most: MeasureSpec.AT_MOST, unspecified: MeasureSpec.UNSPECIFIED };

class Leaf extends View {
  readonly #content: Pair;

  constructor(content: Pair = [0, 0]) {
    super();
    this.#content = content;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setContentSize(...this.#content, widthSpec, heightSpec);
  }
}

function create(node: LayoutNode): View {
  const { gravity, orientation, weightSum, columnCount, rowCount } = node;
  const children = node.children?.map(build);
  switch (node.kind) {
    case 'view':
      return new Leaf(node.content);
    case 'frame':
      return new FrameLayout({ children });
    case 'linear':
      return new LinearLayout({ gravity, orientation, weightSum, children });
    case 'absolute':
      return new AbsoluteLayout({ children });
    case 'relative':
      return new RelativeLayout({ gravity, children });
    case 'grid':
      return new GridLayout({ orientation, columnCount, rowCount, children });
    default:
      throw new Error(`unknown kind of view "${node.kind}"`);
  }
}

function edges(physical?: Four, relative?: Four): EdgeSizes | undefined {
  if (relative) return { start: relative[0], top: relative[1], end: relative[2], bottom: relative[3] };
  return physical && { left: physical[0], top: physical[1], right: physical[2], bottom: physical[3] };
}

const toCamelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

function build(node: LayoutNode): View {
  const { width, height, weight, x, y, alignWithParent, column, row } = node;
  const rules = Object.fromEntries(Object.entries(node.rules ?? {}).map(([verb, to]) => [toCamelCase(verb), to]));
  const margin = edges(node.margin, node.marginRelative);
  const gravity = node.layoutGravity;
  return create(node).set({
    id: node.id,
    visibility: node.visibility,
    layoutDirection: node.direction,
    minimumWidth: node.min?.[0],
    minimumHeight: node.min?.[1],
    padding: edges(node.padding, node.paddingRelative),
    layoutParams: { width, height, margin, gravity, weight, x, y, rules, alignWithParent, column, row },
  });
}

function framesOf(view: View): [string, Four][] {
  if (view.visibility === 'gone') return [];
  const inside = view instanceof Leaf ? [] : (view as ViewGroup).children.flatMap(framesOf);
  return [[String(view.id), [view.left, view.top, view.width, view.height]], ...inside];
}

export function runCase({ root: tree, widthSpec, heightSpec, expect }: LayoutCase): void {
  const toSpec = ([mode, size]: Spec): number => MeasureSpec.makeMeasureSpec(size, MODES[mode]);
  const root = build(tree);
  root.measure(toSpec(widthSpec), toSpec(heightSpec));
  root.layout(0, 0, root.measuredWidth, root.measuredHeight);
  const frames = Object.fromEntries(framesOf(root));
  checkEqual('the views that are laid out', Object.keys(frames), Object.keys(expect));
  for (const [id, frame] of Object.entries(expect)) checkEqual(`view ${id}`, frames[id], frame);
}
