import type { ThemeOptions } from '@chromaview/core';
import { desktopLook } from '@chromaview/widgets/desktop';
import { pixelLook } from '@chromaview/widgets/pixel';
import type { LookName } from '../model/index.ts';

export const FONT_FAMILY = '"Inter Variable", system-ui, sans-serif';

/** The looks that the editor and the gallery switch between. */
export const LOOKS: Readonly<Record<LookName, { readonly text: string; readonly options: ThemeOptions }>> = {
  material: { text: 'Material', options: { fontFamily: FONT_FAMILY } },
  desktop: { text: 'Desktop', options: { ...desktopLook, fontFamily: FONT_FAMILY } },
  pixel: { text: 'Pixel', options: pixelLook },
};

export const LOOK_NAMES = Object.keys(LOOKS) as LookName[];
