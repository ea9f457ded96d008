// What holds other views: cards, panes, lists and scrollers.

import { ColorStateList, type ThemeStyles } from '@chromaview/core';
import { byState, CLEAR, inksOf, wash } from './inks.ts';

export const PANELS: ThemeStyles = {
  Card: (context) => ({
    padding: context.byDensity(context.spacing.large, context.spacing.medium, context.spacing.small),
    color: context.is('filled') ? 'surfaceContainer' : context.is('outlined') ? 'surface' : 'surfaceContainerLow',
    borderColor: inksOf(context).hairline,
    borderWidth: context.is('filled') && !context.isHighContrast ? 0 : 1,
    hoverElevation: 0,
    pressEffect: 'flat',
  }),
  Divider: (context) => ({ color: inksOf(context).hairline }),
  ImageView: { color: 'surfaceContainerHigh' },
  SplitPane: (context) => {
    const { hairline } = inksOf(context);
    const lit = { pressed: 'primary', hovered: 'primary', focus_visible: 'primary' };
    return {
      // Odd, so that the hairline has a middle pixel to lie on.
      gap: 7,
      lineThickness: 1,
      lineColor: byState({ ...lit, default: hairline }, hairline),
      gripThickness: 3,
      gripColor: byState({ ...lit, default: CLEAR }, CLEAR),
    };
  },
  CollapsingHeader: ({ byDensity }) => ({
    height: byDensity(112, 96, 80),
    collapsedHeight: byDensity(48, 40, 32),
    collapsedTextStyle: 'titleMedium',
    duration: 150,
  }),
  ViewPager: { duration: 200 },

  ListView: ({ isHighContrast }) => ({
    // The text of a row is the app's, so the highlight is a tone that `onSurface` can be read on.
    ...(!isHighContrast && {
      rowColor: new ColorStateList({
        'disabled selected': wash(0.08),
        selected: 'primaryContainer',
        default: CLEAR,
      }),
    }),
    cornerRadius: 3,
    pressEffect: 'flat',
    headerColor: 'surfaceContainer',
    liftedColor: 'surfaceBright',
    markerThickness: 2,
    duration: 100,
  }),
  GridView: { cornerRadius: 3 },
  ScrollBar: ({ isHighContrast }) => ({
    thickness: 4,
    activeThickness: 6,
    minThumbLength: 24,
    opacity: isHighContrast ? 1 : 0.7,
    hoveredOpacity: 1,
    draggedOpacity: 1,
    thumbColor: new ColorStateList({ dragged: 'onSurface', default: isHighContrast ? 'onSurfaceVariant' : 'outline' }),
    cornerRadius: 'extraSmall',
    duration: 120,
    scrollDuration: 150,
    keyScrollDuration: 80,
  }),
};
