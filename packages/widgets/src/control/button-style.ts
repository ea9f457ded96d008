import { ColorStateList, ShapeDrawable } from '@chromaview/core';
import type { ColorRole, CornerRadius, Part, PressEffect, StatefulColor } from '@chromaview/core';
import type { StyleContext, TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { DISABLED_CONTAINER, DISABLED_CONTENT, dimmedWhenDisabled } from './style.ts';

/**
 * The look of a `Button`. Its variants are its `variant`, `'danger'`, `'compact'`, and `'withIcon'` or `'iconOnly'` for
 * an icon with text or without.
 */
export interface ButtonStyle {
  /** In pixels. Only text that is too tall for it makes the button higher. */
  readonly height: number;
  /** The least width, and that of an icon alone, unless the view has a `minimumWidth`. Null is the height. */
  readonly minWidth: number | null;
  /** The room at each side of the text, which the view's own `padding` adds to. */
  readonly padding: number;
  /** A tight button gives up its `padding`, down to this, before any of its text. */
  readonly minPadding: number;
  /** Between the icon and the text. */
  readonly gap: number;
  /** The side of the icon's square. */
  readonly iconSize: number;
  /** The fill. Null is none. */
  readonly color: StatefulColor | null;
  /** Of the text and the icon. */
  readonly textColor: StatefulColor;
  /** The type of the text. */
  readonly textStyle: TypeStyleName;
  /** Of the edge. */
  readonly borderColor: StatefulColor;
  /** Of the edge. 0 is none. */
  readonly borderWidth: number;
  /** Of the background. */
  readonly cornerRadius: CornerRadius;
  /** The height of the shadow. */
  readonly elevation: number;
  /** How hover, focus and a press show over the background. */
  readonly pressEffect: PressEffect;
  /** Of that effect. Null is the color of the text. */
  readonly pressColor: StatefulColor | null;
  /** How far down the text and the icon move during a press, in pixels. */
  readonly pressOffset: number;
  /** Fills the whole view, and sees its state. */
  readonly background: Part<ButtonStyle>;
}

/** The look of a `ToggleButton`, which is in the state `'checked'` while on. A theme's changes to `Button` apply too. */
export interface ToggleButtonStyle extends ButtonStyle {}

declare module '@chromaview/core' {
  interface Styles {
    /** Every `Button` and `ToggleButton`. */
    Button: ButtonStyle;
    /** Every `ToggleButton`, over `Button`. */
    ToggleButton: ToggleButtonStyle;
  }
}

/** The fill and the text of an enabled button. */
function rolesOf({ is }: StyleContext): readonly [container: ColorRole | null, content: ColorRole] {
  if (is('filled')) return is('danger') ? ['error', 'onError'] : ['primary', 'onPrimary'];
  if (is('tonal')) return tonalRoles(is('danger'));
  return [null, is('danger') ? 'error' : is('icon') ? 'onSurfaceVariant' : 'primary'];
}

function tonalRoles(isDanger: boolean): readonly [ColorRole, ColorRole] {
  return isDanger ? ['errorContainer', 'onErrorContainer'] : ['secondaryContainer', 'onSecondaryContainer'];
}

/** A color that shows only in one state, and is faint there while disabled. */
export function shownOnlyWhen(state: string, color: ColorRole): ColorStateList {
  return new ColorStateList({ [`${state} disabled`]: DISABLED_CONTAINER, [state]: color, default: 'transparent' });
}

export function buttonDefaults(context: StyleContext): ButtonStyle {
  const { is, byDensity, isForcedColors } = context;
  const { extraSmall, small, medium, large } = context.spacing;
  const [container, content] = rolesOf(context);
  const padding = is('text')
    ? byDensity(small + extraSmall, small + extraSmall / 2, small)
    : byDensity(is('withIcon') ? medium + extraSmall : large, small + extraSmall * 1.5, small);
  return {
    height: byDensity(40, 32, 24),
    minWidth: null,
    padding: Math.round(padding),
    minPadding: small,
    gap: Math.round(byDensity(small, extraSmall * 1.5, extraSmall)),
    iconSize: is('iconOnly') ? byDensity(24, 20, 16) : byDensity(18, 18, 16),
    color: container && dimmedWhenDisabled(container, DISABLED_CONTAINER),
    textColor: dimmedWhenDisabled(content),
    textStyle: 'labelLarge',
    borderColor: dimmedWhenDisabled('outline', DISABLED_CONTAINER),
    // Forced colors make the containers alike, so the edge has to show the button.
    borderWidth: is('outlined') || (container && isForcedColors) ? 1 : 0,
    cornerRadius: 'full',
    elevation: 0,
    pressEffect: 'ripple',
    pressColor: null,
    pressOffset: 0,
    background: ({ color, cornerRadius, borderWidth, borderColor }) =>
      new ShapeDrawable({ color, cornerRadius, strokeWidth: borderWidth, strokeColor: borderColor }),
  };
}

export const buttonStyle = defineStyle('Button', buttonDefaults);

function toggleButtonDefaults(context: StyleContext): ToggleButtonStyle {
  const [solid, onSolid] = rolesOf(context);
  const [container, content] = solid ? [solid, onSolid] : tonalRoles(context.is('danger'));
  const edgeShowsOnlyWhenOn = context.isForcedColors && !solid && !context.is('outlined');
  return {
    ...buttonDefaults(context),
    color: solid
      ? new ColorStateList({ disabled: DISABLED_CONTAINER, checked: container, default: 'surfaceContainerHighest' })
      : shownOnlyWhen('checked', container),
    textColor: new ColorStateList({ disabled: DISABLED_CONTENT, checked: content, default: 'onSurfaceVariant' }),
    ...(edgeShowsOnlyWhenOn && { borderWidth: 1, borderColor: shownOnlyWhen('checked', 'outline') }),
  };
}

export const toggleButtonStyle = defineStyle('ToggleButton', toggleButtonDefaults, buttonStyle);
