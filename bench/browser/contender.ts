import type { Page } from 'playwright';
import { median } from '../measure.ts';
import { changedIn, colorOf, labelOf, LIST, placeOf, SWATCH, type Grid } from '../pages/jobs.ts';
import type { Action, FrameCost, SceneSpec } from '../pages/stage.ts';
import { heapSize } from './heap.ts';
import { Picture } from './picture.ts';
import type { Library, Site } from './site.ts';

/** One library in a page of its own. It keeps track of what the page should show, so that it can check it. */
export class Contender {
  readonly page: Page;
  readonly #library: Library;
  #spec: SceneSpec | null = null;
  #opening = -1;
  /** What each frame since the opening did. */
  #history: Action[] = [];

  private constructor(page: Page, library: Library) {
    this.page = page;
    this.#library = library;
  }

  static async start(site: Site, library: Library): Promise<Contender> {
    const page = await site.newPage();
    await page.goto(site.urlOf(library));
    await page.waitForFunction(() => 'stage' in globalThis);
    return new Contender(page, library);
  }

  /** Builds a scene in place of the last one, and shows its first frame. */
  open(spec: SceneSpec): Promise<FrameCost> {
    this.#spec = spec;
    this.#opening++;
    this.#history = [];
    return this.page.evaluate((given) => stage.open(given), spec);
  }

  /** Gives the medians of some consecutive frames. */
  async play(action: Action, frames: number): Promise<FrameCost> {
    this.#history.push(...Array.from({ length: frames }, () => action));
    return medianCost(await this.page.evaluate((job) => stage.play(job.action, job.frames), { action, frames }));
  }

  /** The megabytes of the page's JavaScript heap after a full collection, with its code and its array buffers. */
  heapSize(): Promise<number> {
    return heapSize(this.page);
  }

  /** Throws unless a screenshot shows the scene as the frames so far should have left it. */
  async check(): Promise<void> {
    if (!this.#spec) throw new Error('No scene is open, so there is nothing to check.');
    const picture = await Picture.of(this.page);
    if (this.#spec.kind === 'grid') this.#checkGrid(picture, this.#spec.grid);
    else await this.#checkList(picture);
  }

  /** Checks the scene once more, and closes the page. */
  async finish(): Promise<void> {
    await this.check();
    await this.page.context().close();
  }

  #checkGrid(picture: Picture, grid: Grid): void {
    const frames = new Int32Array(grid.count);
    this.#history.forEach((action, before) => {
      if (action === 'recolorAll' || action === 'recolorAllAnew') frames.fill(before + 1);
      if (action === 'recolorOne') frames[changedIn(grid, before + 1)] = before + 1;
    });
    frames.forEach((frame, index) => {
      const { x, y } = placeOf(grid, index);
      picture.expect(x + grid.width / 2, y + grid.height / 2, colorOf(index, frame), `box ${index}`);
      picture.expect(x, y + grid.height / 2, 0, `the border of box ${index}`);
    });
  }

  async #checkList(picture: Picture): Promise<void> {
    const { rowHeight, height, step } = LIST;
    const { left, size, gap } = SWATCH;
    const scrollY = this.#history.length * step;
    const first = Math.ceil(scrollY / rowHeight);
    for (let index = first; (index + 1) * rowHeight - scrollY <= height; index++) {
      const top = index * rowHeight - scrollY;
      picture.expect(left + size / 2, top + rowHeight / 2, colorOf(index, this.#opening), `swatch ${index}`);
      picture.expectInk(left + size + gap, top, 100, rowHeight, `label ${index}`);
    }
    if (this.#library !== 'chromaview') return;
    const box = await this.page.getByText(labelOf(first, this.#opening), { exact: true }).boundingBox();
    if (!box || Math.floor((box.y + box.height / 2 + scrollY) / rowHeight) !== first) {
      throw new Error(`The accessibility mirror has row ${first} at ${JSON.stringify(box)}, and not over the row.`);
    }
  }
}

export function medianCost(costs: readonly FrameCost[]): FrameCost {
  return { script: median(costs.map((cost) => cost.script)), rasterized: median(costs.map((cost) => cost.rasterized)) };
}
