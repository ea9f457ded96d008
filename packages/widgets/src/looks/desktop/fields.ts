// Text, and the fields that hold it.

import type { ThemeStyles } from '@chromaview/core';
import { byState, CLEAR, inksOf, unlessDisabled, wash } from './inks.ts';
import { glyph } from './shapes.ts';

const CHEVRON_DOWN = 'M5 6.5l3 3 3-3';

export const FIELDS: ThemeStyles = {
  TextView: { linkFocusOutset: 2, linkFocusRounding: 2 },
  TextSelection: ({ isDark, isHighContrast }) => ({
    caretWidth: 1,
    caretColor: 'onSurface',
    ...(isDark && !isHighContrast && { color: 'inversePrimary' }),
  }),

  Field: (context) => {
    const { byDensity, spacing, isHighContrast } = context;
    const { quiet, quietEdge, edge, muted } = inksOf(context);
    return {
      height: byDensity(40, 32, 24),
      padding: spacing.small,
      gap: Math.round(spacing.extraSmall * 1.5),
      textStyle: 'bodyMedium',
      labelPosition: 'above',
      labelColor: unlessDisabled(muted),
      duration: 0,
      messageInset: 0,
      iconSize: 16,
      iconInset: spacing.extraSmall,
      color: unlessDisabled(quiet, isHighContrast ? CLEAR : wash(0.03)),
      borderColor: byState(
        { invalid: 'error', focused: 'primary', activated: 'primary', hovered: edge, default: quietEdge },
        wash(isHighContrast ? 0.38 : 0.06),
      ),
      // The border of a field with an error keeps its color under focus, so its width has to tell.
      focusedBorderWidth: 2,
      cornerRadius: 'small',
    };
  },
  EditText: ({ byDensity }) => ({ textWidth: byDensity(160, 140, 120) }),
  NumberField: { stepperWidth: 18, arrowSize: 5, arrowGap: 4 },
  Spinner: {
    arrowWidth: 22,
    arrowSize: 16,
    arrowDuration: 0,
    arrow: ({ arrowColor }) => glyph(CHEVRON_DOWN, arrowColor),
  },
};
