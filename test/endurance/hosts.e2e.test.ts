import { expect, test } from 'vitest';
import { IS_LONG, SCALE, SEED, TIMEOUT } from './support/mode.ts';
import { useSite } from './support/site.ts';

const open = useSite();

test('after a mishap, the page is just as it would have been without', { timeout: TIMEOUT }, async () => {
  const { page, errors } = await open();
  const undisturbed = await page.evaluate(() => endurance.flingThrough(null));
  expect(undisturbed.scrollY).toBeGreaterThan(undisturbed.midway + 500);
  expect(undisturbed.rows).toContain(`Row ${Math.ceil(undisturbed.scrollY / 40)}`);
  expect(undisturbed.state).toEqual({ size: [800, 600], clicks: 1, stuck: [], pending: [] });

  const ofHost = ['no size', 'no height', 'display: none', 'a detached element', 'a hidden tab'] as const;
  for (const [mishap, when] of [
    ...ofHost.flatMap((each) => [[each, 'mount'] as const, [each, 'fling'] as const]),
    ['a lost context', 'fling'] as const,
  ]) {
    const result = await page.evaluate((given) => endurance.flingThrough(...given), [mishap, when] as const);
    const picture = result.picture === undisturbed.picture ? result.picture : 'another picture';
    expect.soft({ ...result, picture }, `${mishap} during the ${when}`).toEqual(undisturbed);
    expect.soft(errors.splice(0), `${mishap} during the ${when}`).toEqual([]);
  }

  // Only the picture shows this one, which proves that it is compared.
  const blank = await page.evaluate(() => endurance.flingThrough('a context lost for good'));
  expect(blank.picture).not.toBe(undisturbed.picture);
  expect([blank.state, errors]).toEqual([undisturbed.state, []]);
});

test('hiding the tab ends a press, with no click', async () => {
  const { page, errors } = await open();
  expect(await page.evaluate(() => endurance.pressThroughHiding())).toEqual({ pressed: [true, false], events: [] });
  expect(errors).toEqual([]);
});

test(`destroy() inside a listener does no harm (seed ${SEED})`, { timeout: TIMEOUT }, async () => {
  const { page, errors } = await open();
  await page.evaluate((isOn) => endurance.setRasterizing(isOn), IS_LONG);
  const { tried, harm } = await page.evaluate(
    ([seed, events]) => endurance.destroyInListeners(seed, events),
    [SEED, 400 * SCALE],
  );
  expect(harm).toEqual([]);
  expect(errors).toEqual([]);
  expect(tried.length).toBeGreaterThan(60);
  expect(tried).toEqual(
    expect.arrayContaining(['Button click', 'CanvasRoot frame', 'View focusChange', 'View attach']),
  );
});
