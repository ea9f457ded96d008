import type { LayoutDirection } from '@chromaview/core';
import { describeValue, requireOneOf } from '@chromaview/core/kit';
import { requireSibling, type Sibling } from './sibling.ts';

const SIBLING_VERBS = [
  'startOf',
  'endOf',
  'leftOf',
  'rightOf',
  'above',
  'below',
  'alignStart',
  'alignEnd',
  'alignLeft',
  'alignRight',
  'alignTop',
  'alignBottom',
  'alignBaseline',
] as const;
const PARENT_VERBS = [
  'alignParentStart',
  'alignParentEnd',
  'alignParentLeft',
  'alignParentRight',
  'alignParentTop',
  'alignParentBottom',
  'centerInParent',
  'centerHorizontal',
  'centerVertical',
] as const;

/** What a child of a `RelativeLayout` is tied to. A rule that says start or end wins over one that says left or right. */
export type RelativeRules = { readonly [Verb in (typeof SIBLING_VERBS)[number]]?: Sibling } & {
  readonly [Verb in (typeof PARENT_VERBS)[number]]?: boolean;
};

export type AnchorVerb = 'before' | 'after' | 'alignNear' | 'alignFar' | 'alignBaseline';

/** The rules of one axis. Near is the top, or the side at which the layout direction starts. */
export interface AxisRules extends Readonly<Partial<Record<AnchorVerb, Sibling>>> {
  readonly parentNear?: boolean;
  readonly parentFar?: boolean;
  readonly center?: boolean;
}

export function requireRules(rules: RelativeRules): void {
  if (typeof rules !== 'object' || rules === null) {
    throw new TypeError(
      `layoutParams.rules must be an object such as { below: 'title' }, got ${describeValue(rules)}.`,
    );
  }
  for (const [verb, value] of Object.entries<unknown>(rules)) {
    requireOneOf('A rule in layoutParams.rules', verb, [...SIBLING_VERBS, ...PARENT_VERBS]);
    if (value === undefined) continue;
    if (SIBLING_VERBS.some((known) => known === verb)) requireSibling(`layoutParams.rules.${verb}`, value);
    else if (typeof value !== 'boolean') {
      throw new TypeError(`layoutParams.rules.${verb} must be true or false, got ${describeValue(value)}.`);
    }
  }
}

export function horizontalRules(rules: RelativeRules, direction: LayoutDirection): AxisRules {
  const isRtl = direction === 'rtl';
  return {
    before: rules.startOf ?? (isRtl ? rules.rightOf : rules.leftOf),
    after: rules.endOf ?? (isRtl ? rules.leftOf : rules.rightOf),
    alignNear: rules.alignStart ?? (isRtl ? rules.alignRight : rules.alignLeft),
    alignFar: rules.alignEnd ?? (isRtl ? rules.alignLeft : rules.alignRight),
    parentNear: rules.alignParentStart ?? (isRtl ? rules.alignParentRight : rules.alignParentLeft),
    parentFar: rules.alignParentEnd ?? (isRtl ? rules.alignParentLeft : rules.alignParentRight),
    center: rules.centerHorizontal || rules.centerInParent,
  };
}

export function verticalRules(rules: RelativeRules): AxisRules {
  return {
    before: rules.above,
    after: rules.below,
    alignNear: rules.alignTop,
    alignFar: rules.alignBottom,
    alignBaseline: rules.alignBaseline,
    parentNear: rules.alignParentTop,
    parentFar: rules.alignParentBottom,
    center: rules.centerVertical || rules.centerInParent,
  };
}
