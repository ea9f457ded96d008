import { describe, expect, test } from 'vitest';
import { Monkey, type Action } from './support/actions.ts';
import { IS_LONG, SCALE, SEED, TIMEOUT } from './support/mode.ts';
import { RealInput } from './support/real-input.ts';
import { useSite } from './support/site.ts';

/** A round makes far fewer edits than the history keeps, so each can be undone to the first document. */
const EVENTS_PER_ROUND = 2000;
const ROUNDS = 10 * SCALE;
const REAL_EVENTS = 300 * SCALE;
const CALM = { stuck: [], pending: [], glError: 0 };

const open = useSite();

describe(`with seed ${SEED}`, { timeout: TIMEOUT }, () => {
  test(`the showcase takes ${ROUNDS * EVENTS_PER_ROUND} events`, async () => {
    const { page, errors } = await open();
    await page.evaluate((isOn) => endurance.setRasterizing(isOn), IS_LONG);
    const scene = await page.evaluateHandle((seed) => endurance.monkeyInShowcase(seed), SEED);
    const first = await scene.evaluate((monkey) => monkey.first);
    let edits = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const result = await scene.evaluate((monkey, events) => monkey.round(events), EVENTS_PER_ROUND);
      expect(errors, `round ${round}`).toEqual([]);
      expect(result.state, `round ${round}`).toEqual(CALM);
      expect(result.undone, `round ${round}`).toEqual(first);
      expect(result.redone, `round ${round}`).toEqual(result.last);
      edits += result.steps;
    }
    const sent = await scene.evaluate((monkey) => monkey.sent);
    expect(Object.keys(sent).toSorted().join(' ')).toBe(
      'cancel display down hover key move resize text theme up wheel',
    );
    expect(edits).toBeGreaterThan(5 * ROUNDS);
  });

  test(`the showcase takes ${REAL_EVENTS} events of real input, in real time`, async () => {
    const { page, errors } = await open();
    const scene = await page.evaluateHandle((seed) => endurance.liveShowcase(seed), SEED);
    const input = new RealInput(page, await page.context().newCDPSession(page));
    const monkey = new Monkey(SEED);
    let sent = 0;
    async function perform(action: Action) {
      if (action.type === 'wait') return;
      sent++;
      if (!(await input.perform(action))) await scene.evaluate(({ player }, given) => player.perform(given), action);
    }
    while (sent < REAL_EVENTS) {
      const place = await scene.evaluate((live) => live.aim());
      for (const action of monkey.play(() => place)) await perform(action);
    }
    for (const action of monkey.letGo()) await perform(action);
    await expect.poll(() => scene.evaluate((live) => live.stuck())).toEqual([]);

    await perform({ type: 'resize', width: 1280, height: 800 });
    while (await scene.evaluate(({ root }) => (root.focus(), root.windowGroup.modalWindow !== null))) {
      await page.keyboard.press('Escape');
    }
    await page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await expect.poll(() => scene.evaluate((live) => live.frameRequests()), { timeout: 60_000 }).toBe(0);
    const { undone, redone, last } = await scene.evaluate((live) => live.travel());
    expect(undone).toEqual(await scene.evaluate((live) => live.first));
    expect(redone).toEqual(last);
    expect(errors).toEqual([]);
  });

  test(`each section of the gallery takes ${500 * SCALE} events`, async () => {
    const { page, errors } = await open();
    await page.evaluate((isOn) => endurance.setRasterizing(isOn), IS_LONG);
    const scene = await page.evaluateHandle((seed) => endurance.monkeyInGallery(seed), SEED);
    const sections = await scene.evaluate((monkey) => monkey.sections);
    expect(sections).toBeGreaterThan(5);
    for (let round = 0; round < sections * SCALE; round++) {
      const state = await scene.evaluate((monkey, section) => monkey.round(section, 500), round % sections);
      expect(errors, `round ${round}`).toEqual([]);
      expect(state, `round ${round}`).toEqual(CALM);
    }
  });
});

test('a round notices an error, a stuck press, endless frames and an edit outside the history', async () => {
  const { page, errors } = await open();
  await page.evaluate(() => endurance.setRasterizing(false));
  const scene = await page.evaluateHandle(() => endurance.monkeyInShowcase(1));
  const { state, undone } = await scene.evaluate(({ root, editor, round }) => {
    root.once('frame', () => JSON.parse('planted'));
    root.on('frame', () => root.contentView!.invalidate());
    root.contentView!.pressed = true;
    root.renderer.gl.enable(0);
    Object.assign(editor.document.swatches[0], { name: 'Planted' });
    return round(0);
  });
  expect(errors.join()).toContain('planted');
  expect(state).toMatchObject({ pending: expect.arrayContaining(['a frame']), glError: 0x500 });
  expect(state.stuck).toContainEqual(expect.stringMatching(/^Shell.* is pressed$/));
  expect(undone).not.toEqual(await scene.evaluate((monkey) => monkey.first));
});
