import { controls } from './controls.ts';
import { fields } from './fields.ts';
import { lists } from './lists.ts';
import { overlays } from './overlays.ts';
import { sliders } from './sliders.ts';

/** Every widget, in its variants, sizes and states. */
export const SECTIONS = { controls, sliders, fields, overlays, lists };

export type SectionName = keyof typeof SECTIONS;
