import puppeteer, { type Browser } from 'puppeteer-core';
import { findFirefox, launchOptions } from '../browser.ts';

const defaultViewport = { width: 1440, height: 900 };

/** The headless Chromium of the tests, on an sRGB screen. */
export async function launchChromium(): Promise<Browser> {
  const { executablePath, args = [] } = await launchOptions();
  // As under Playwright: the sandbox does not start for root, which is who CI runs as.
  return puppeteer.launch({ executablePath, args: [...args, '--no-sandbox'], defaultViewport });
}

/** Firefox in a window, since without one it has no WebGL 2 on Linux. */
export function launchFirefox(): Promise<Browser> {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    headless: false,
    defaultViewport,
    timeout: 120_000,
    extraPrefsFirefox: {
      // A software GPU is on Firefox's block list.
      'webgl.force-enabled': true,
    },
  });
}
