// A user who does anything in any order, beside a plain model of what the document then has to be.

import { formatHex } from 'culori';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { seeded } from '../../../test/endurance/support/actions.ts';
import { Journal } from '../src/model/storage/journal.ts';
import { startEditor, storedRecords, textFile, type EditorPage, type EditorSite } from './support.ts';

let site: EditorSite;
beforeAll(async () => void (site = await startEditor()));
afterEach(() => site.reset());
afterAll(() => site.close());

const ACTIONS = 45 * Number(process.env.ENDURANCE ?? 1);
const SEEDS = process.env.ENDURANCE_SEED ? [Number(process.env.ENDURANCE_SEED)] : [1, 2];
/** One of each arrangement that shows the list beside the fields, and one that does not. */
const SIZES = [
  [1440, 900],
  [1200, 600],
  [800, 600],
  [500, 640],
];
const START = { Name: 'Sea', Color: '#336699' };

type Field = keyof typeof START;

/** The history of the one swatch, and what is typed over it. */
class Model {
  states = [START];
  at = 0;
  draft: { field: Field; text: string } | null = null;

  get swatch() {
    return this.states[this.at];
  }

  push(change: Partial<typeof START>) {
    const next = { ...this.swatch, ...change };
    if (String(Object.values(next)) !== String(Object.values(this.swatch)))
      this.states = [...this.states.slice(0, ++this.at), next];
  }

  commit() {
    if (this.draft) this.push({ [this.draft.field]: this.draft.text });
    this.draft = null;
  }
}

function actionsFor(app: EditorPage, model: Model, random: () => number) {
  const { keyboard } = app.page;
  const nat = (limit: number) => Math.floor(random() * limit);
  const showFields = async () => {
    await app.by('button', 'Menu').waitFor();
    if (!(await app.field.count())) await app.by('tab', 'Color').click();
  };
  const type = async (field: Field, text: string) => {
    if (model.draft?.field !== field) model.commit();
    await app.draft(field, text);
    model.draft = { field, text };
  };
  const drag = async (whileHeld?: () => Promise<void>) => {
    model.commit();
    const slider = app.by('slider', 'Lightness');
    await slider.scrollIntoViewIfNeeded();
    // It starts far from the thumb, so that the color is sure to change.
    const from = Number(await slider.getAttribute('aria-valuenow')) > 0.5 ? 0.2 : 0.7;
    await app.drag(slider, [from, 0.5], [8 + nat(12), 0], async () => {
      await expect.poll(() => app.field.inputValue()).not.toBe(model.swatch.Color);
      await whileHeld?.();
    });
  };
  const typeName = () => type('Name', `Name${nat(1e6)}`);
  const typeColor = () =>
    type(
      'Color',
      `#${nat(2 ** 24)
        .toString(16)
        .padStart(6, '0')}`,
    );
  return {
    typeName,
    typeColor,
    typeColorAgain: typeColor,
    async enter() {
      if (model.draft) await keyboard.press('Enter');
      model.commit();
    },
    async escape() {
      await keyboard.press('Escape');
      model.draft = null;
    },
    async undoByKey() {
      // The draft is the field's to undo, and may be more than one step there.
      if (model.draft) await keyboard.press('Enter');
      model.commit();
      await keyboard.press('Control+Z');
      // Before the model's first state lies the opening of the file, which is made again.
      if (model.at === 0) await keyboard.press('Control+Shift+Z');
      else model.at--;
    },
    async undoByButton() {
      model.commit();
      if (model.at === 0) return;
      await app.press('Undo');
      model.at--;
    },
    async redo() {
      model.commit();
      await keyboard.press('Control+Shift+Z');
      model.at = Math.min(model.states.length - 1, model.at + 1);
    },
    async drag() {
      await drag();
      await app.page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
      model.push({ Color: await app.field.inputValue() });
    },
    cancelDrag: () => drag(() => keyboard.press('Escape')),
    async resize() {
      const [width, height] = SIZES[nat(SIZES.length)];
      await app.page.setViewportSize({ width, height });
      await expect
        .poll(async () => width - (await app.by('button', 'Menu').boundingBox())!.x)
        .toBe(width < 720 ? 44 : 48);
      await showFields();
    },
    async export() {
      model.commit();
      await keyboard.press('Control+S');
      const css = String((await app.download('Download')).buffer);
      const [, name, value] = /--(?:color-)?([\w-]+): (.*?);/.exec(css)!;
      expect([name, formatHex(value)]).toEqual([model.swatch.Name.toLowerCase(), formatHex(model.swatch.Color)]);
      await app.page.getByRole('dialog').waitFor({ state: 'detached' });
    },
    async reload() {
      model.commit();
      await app.page.reload();
      await showFields();
    },
  };
}

async function expectAgreement(app: EditorPage, { swatch, draft, states, at }: Model) {
  for (const field of ['Name', 'Color'] as const) {
    await expect
      .poll(() => app.by('textbox', field).inputValue())
      .toBe(draft?.field === field ? draft.text : swatch[field]);
  }
  if (await app.list.count())
    await expect.poll(() => app.swatch(swatch.Name).getAttribute('aria-description')).toContain(swatch.Color);
  await app.sees(draft ? '· Editing…' : '· Saved');
  const stored = async () => {
    const { document, timeline } = await new Journal().decode(new Map(Object.entries(await storedRecords(app.page))));
    const [{ name, color }] = document.swatches;
    // The first step is the opening of the file.
    return [name, formatHex(color.toCss()), timeline.position - 1, timeline.steps.length];
  };
  await expect.poll(stored).toEqual([swatch.Name, formatHex(swatch.Color), at, states.length]);
}

test.each(SEEDS)(
  'the fields, the list, the stored document and the export agree after every action, with seed %d',
  { timeout: 10_000 * ACTIONS },
  async (seed) => {
    const app = await site.open();
    await app.drop(textFile('one.gpl', 'GIMP Palette\n51 102 153 Sea\n'));
    const [model, random] = [new Model(), seeded(seed)];
    const actions = Object.entries(actionsFor(app, model, random));
    const done: string[] = [];
    await expectAgreement(app, model);
    while (done.length < ACTIONS) {
      const [name, run] = actions[Math.floor(random() * actions.length)];
      done.push(name);
      await run()
        .then(() => expectAgreement(app, model))
        .catch((error) => Promise.reject(new Error(`After ${done.join(', ')}`, { cause: error })));
    }
  },
);
