import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** The software GPU gives the same pixels on every machine. */
const GRAPHICS_FLAGS = ['--use-gl=angle', '--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function findExecutable(variable: string, commands: string[], places: string[]): string | undefined {
  const chosen = process.env[variable];
  if (chosen) {
    if (!isExecutable(chosen)) throw new Error(`${variable} is "${chosen}", which is not an executable file.`);
    return chosen;
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find(isExecutable);
}

/** The path of an installed Firefox. */
export function findFirefox(): string {
  const path = findExecutable('FIREFOX_PATH', ['firefox-esr', 'firefox'], FIREFOX_PLACES);
  if (!path) throw new Error('No Firefox was found. Install one, or set FIREFOX_PATH to its executable.');
  return path;
}

/** Unpacks the Chromium inside @sparticuz/chromium, with the libraries and font that a bare Linux machine lacks. */
async function unpackBundledBrowser(): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or set CHROME_PATH to its executable.');
  }
  // The package unpacks its libraries, and puts them on the search path, only where it believes it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}

/** The screen that the browser pretends to have. Screenshots hold values in this space. */
export type Screen = 'srgb' | 'display-p3';

/** Playwright's options for a headless Chromium with WebGL 2. */
export async function launchOptions(screen: Screen = 'srgb'): Promise<LaunchOptions> {
  return {
    executablePath: findExecutable('CHROME_PATH', COMMANDS, USUAL_PLACES) ?? (await unpackBundledBrowser()),
    ignoreDefaultArgs: ['--force-color-profile=srgb'],
    args: [...GRAPHICS_FLAGS, `--force-color-profile=${screen === 'srgb' ? 'srgb' : 'display-p3-d65'}`],
  };
}
