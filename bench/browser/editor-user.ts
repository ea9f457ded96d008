import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Locator, Page } from 'playwright';
import { Picture } from './picture.ts';
import type { Server } from './serve.ts';

/** A page that runs no script for this long has done its frames and its saving. */
const QUIET_MS = 300;
const DRAG_MOVES = 20;

/** Works the built editor with real input. Each action checks its effect, and gives milliseconds of main-thread time. */
export class EditorUser {
  readonly page: Page;
  readonly #protocol: CDPSession;
  #isDark = false;
  #drags = 0;

  private constructor(page: Page, protocol: CDPSession) {
    this.page = page;
    this.#protocol = protocol;
  }

  /** Opens a palette of so many colors, named `shade0` and so on, and selects the first. */
  static async start(server: Server, count: number): Promise<EditorUser> {
    const page = await server.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
    const protocol = await page.context().newCDPSession(page);
    // Processor time leaves out the waits for the software GPU.
    await protocol.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.goto(server.url);
    const user = new EditorUser(page, protocol);
    const lines = Array.from({ length: count }, (_, i) => `${i % 256} ${(i >> 8) % 256} 90 shade${i}`);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), user.#by('button', 'Open').click()]);
    const buffer = Buffer.from(['GIMP Palette', ...lines].join('\n'));
    await chooser.setFiles({ name: 'shades.gpl', mimeType: 'text/plain', buffer });
    await user.#by('option', 'shade0').click();
    return user;
  }

  /** The cost of one move in a drag of the lightness slider. */
  async dragSlider(): Promise<number> {
    const { mouse } = this.page;
    await this.#by('option', 'shade0').click();
    const field = this.#by('textbox', 'Color');
    const box = (await this.#by('slider', 'Lightness').boundingBox())!;
    const [from, to] = this.#drags++ % 2 === 0 ? [0.3, 0.7] : [0.7, 0.3];
    await mouse.move(box.x + from * box.width, box.y + box.height / 2);
    await mouse.down();
    const cost = await this.#time(async () => {
      await mouse.move(box.x + to * box.width, box.y + box.height / 2, { steps: DRAG_MOVES });
      await mouse.up();
    });
    const color = await field.inputValue();
    const lightness = Number(/^oklch\(([\d.]+) /.exec(color)?.[1]);
    if (!(Math.abs(lightness - to) < 0.05)) throw new Error(`A drag to a lightness of ${to} gave ${color}.`);
    return cost / DRAG_MOVES;
  }

  /** The cost of one key in typing a name. The first five keys match every color. */
  async search(): Promise<number> {
    const name = 'shade777';
    await this.#by('textbox', 'Search').click();
    const cost = await this.#time(() => this.page.keyboard.type(name));
    await this.#by('option', name).waitFor();
    await this.#by('option', 'shade0').waitFor({ state: 'detached' });
    await this.page.keyboard.press('Escape');
    return cost / name.length;
  }

  /** The cost of following the system from light to dark, or back. */
  async switchTheme(): Promise<number> {
    this.#isDark = !this.#isDark;
    const cost = await this.#time(() => this.page.emulateMedia({ colorScheme: this.#isDark ? 'dark' : 'light' }));
    (await Picture.of(this.page)).expect(2, 898, this.#isDark ? 0x111113 : 0xf1f1f3, 'the background');
    return cost;
  }

  #by(role: Parameters<Page['getByRole']>[0], name: string): Locator {
    return this.page.getByRole(role, { name, exact: true });
  }

  async #time(action: () => Promise<void>): Promise<number> {
    const start = await this.#busyTimeOnceQuiet();
    await action();
    return (await this.#busyTimeOnceQuiet()) - start;
  }

  /** Waits until no script has run for a while, and gives the time of all the page's tasks so far. */
  async #busyTimeOnceQuiet(): Promise<number> {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    for (let scriptBefore = -1; ; await sleep(QUIET_MS)) {
      const { metrics } = await this.#protocol.send('Performance.getMetrics');
      const [script, tasks] = ['ScriptDuration', 'TaskDuration'].map(
        (wanted) => metrics.find(({ name }) => name === wanted)!.value * 1000,
      );
      if (script - scriptBefore < 1) return tasks;
      scriptBefore = script;
    }
  }
}
