import { defineStyle } from '@chromaview/core/kit';
import { besideAnchor, raisedSurface, type AnchoredStyle } from './overlay-style.ts';

/** The look of a `Popup`. A theme's changes to it apply to menus too. */
export interface PopupStyle extends AnchoredStyle {
  /** The least width, in pixels. */
  readonly minWidth: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Popups, and the surface of menus. */
    Popup: PopupStyle;
  }
}

export const popupStyle = defineStyle('Popup', (context) => ({
  ...raisedSurface(context, 'surfaceContainer', 'medium', 4),
  ...besideAnchor(context),
  minWidth: 0,
}));
