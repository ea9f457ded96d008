// Takes the journeys in Firefox: all of them, or those named on the command line.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { launchFirefox } from './journeys/browsers.ts';
import { readmeJourney } from './journeys/readme.ts';
import { showcaseJourney } from './journeys/showcase.ts';
import { visit, type Journey } from './journeys/visit.ts';
import { step } from './run.ts';
import { ROOT } from './workspace.ts';

const JOURNEYS = new Map<string, [folder: string, journey: Journey]>([
  ['readme', ['examples/readme', readmeJourney]],
  ['showcase', ['apps/showcase', showcaseJourney]],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...JOURNEYS.keys()];
const unknown = names.find((name) => !JOURNEYS.has(name));
if (unknown) throw new Error(`There is no journey "${unknown}". Choose from: ${[...JOURNEYS.keys()].join(', ')}.`);

if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  const self = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const { status, error } = spawnSync('xvfb-run', ['-a', '-s', '-screen 0 1600x1100x24', ...self], {
    stdio: 'inherit',
  });
  if (error)
    throw new Error('Firefox needs a display for WebGL 2, and there is none. Install xvfb and xauth.', {
      cause: error,
    });
  process.exit(status ?? 1);
}

const browser = await launchFirefox();
try {
  const version = await browser.version();
  for (const name of names) {
    const [folder, journey] = JOURNEYS.get(name)!;
    await step(`${version}: ${name}`, () => visit(browser, join(ROOT, folder), journey));
  }
} finally {
  await browser.close();
}
