import { defineStyle } from '@chromaview/core/kit';
import { popupStyle, type PopupStyle } from './popup-style.ts';

/** The look of a `Menu`, and of the open list of a `Spinner`, apart from their rows. */
export interface MenuStyle extends PopupStyle {
  /** Around the rows, on each side. It scrolls with them. */
  readonly padding: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Menus and drop-down lists, on top of `Popup`. */
    Menu: MenuStyle;
  }
}

export const menuStyle = defineStyle(
  'Menu',
  (context): MenuStyle => ({
    ...popupStyle.defaults(context),
    minWidth: context.byDensity(160, 144, 128),
    padding: context.spacing.extraSmall,
  }),
  popupStyle,
);
