// Shows the panel in the look that the address names: light at the left, and dark at the right.

import { mount, Theme } from '@chromaview/core';
import type { LookName } from '../model/index.ts';
import { LOOKS } from '../ui/looks.ts';
import '../ui/page.css';
import { createPanel } from './panel.ts';

const SEEDS = { material: Theme.default.seed, desktop: '#0d99ff', pixel: '#2f9e55' };
const ROW_PADDINGS = { material: 6, desktop: 4, pixel: 4 };

const look = location.hash.slice(1) as LookName;
for (const dark of [false, true]) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = `position: fixed; top: 0; left: ${dark ? 50 : 0}%; width: 50%; height: 100%`;
  const root = await mount(host);
  root.theme = Theme.fromSeed(SEEDS[look], { ...LOOKS[look].options, dark });
  root.contentView = createPanel(ROW_PADDINGS[look]);
}
document.body.dataset.ready = '';
