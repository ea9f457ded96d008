import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/browser.ts';

const IN_PAGE = '**/*.browser.test.ts';
const END_TO_END = '**/*.e2e.test.ts';
const NEVER = ['**/node_modules/**', '.scratch/**'];

// The timeouts only catch hangs: the software GPU is slow on a busy machine, and no test measures time.
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'node', include: ['**/*.test.ts'], exclude: [...NEVER, IN_PAGE, END_TO_END], ...timeouts } },
      {
        // A dependency that Vite discovers in the middle of a run reloads the page, so it has to find them all first.
        optimizeDeps: { entries: [IN_PAGE, 'packages/*/src/**/*.ts', 'apps/showcase/src/**/*.ts', '!.scratch/**'] },
        test: {
          name: 'browser',
          include: [IN_PAGE],
          exclude: NEVER,
          ...timeouts,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            provider: playwright({ launchOptions: await launchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
      {
        test: {
          name: 'e2e',
          include: [END_TO_END],
          exclude: NEVER,
          ...timeouts,
          expect: { poll: { timeout: 20_000 } },
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
