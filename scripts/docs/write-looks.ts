// Writes the manual's pictures of the looks: `npm run docs:looks -- desktop`, or all of them with no name.

import { join } from 'node:path';
import { startSite } from '../../test/support/pages.ts';
import { ROOT } from '../workspace.ts';

const LOOKS = ['material', 'desktop', 'pixel'];
/** Long enough for a web font to arrive, and for motion to end. */
const SETTLE_MS = 1500;

const names = process.argv.length > 2 ? process.argv.slice(2) : LOOKS;
for (const name of names) {
  if (!LOOKS.includes(name)) throw new RangeError(`A look must be one of ${LOOKS.join(', ')}, got '${name}'.`);
}

const site = await startSite(join(ROOT, 'apps/showcase/src/look-picture'));
try {
  for (const name of names) {
    const { page, context, errors } = await site.open({ path: `#${name}`, viewport: { width: 640, height: 480 } });
    if (errors.length === 0) await page.waitForSelector('[data-ready]', { state: 'attached' });
    await page.waitForTimeout(SETTLE_MS);
    if (errors.length > 0) throw errors[0];
    await page.screenshot({ path: join(ROOT, `docs/images/look-${name}.png`) });
    await context.close();
  }
} finally {
  await site.close();
}
