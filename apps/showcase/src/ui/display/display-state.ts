import { ColorSpace, type GamutMapping, type Rgb, type RgbName } from '@chromaview/colors';
import type { CanvasRoot, ProofOptions } from '@chromaview/core';
import { EventEmitter } from 'eventemitter3';
import { saveSettings, spaceLabel, type Editor, type Settings, type Swatch } from '../../model/index.ts';

const NAMED: readonly RgbName[] = ['SRGB', 'DISPLAY_P3', 'ADOBE_RGB', 'BT2020', 'DCI_P3', 'PRO_PHOTO_RGB', 'ACESCG'];

interface DisplayEvents {
  /** The target, the profiles or a way of viewing has changed. */
  change: () => void;
  /** `outside` is new. */
  outside: () => void;
}

/** The display that the app is shown on, and the colors that do not fit it. The choice and the profiles are saved. */
export class DisplayState extends EventEmitter<DisplayEvents> {
  readonly #root: CanvasRoot;
  readonly #editor: Editor;
  #spaces: readonly Rgb[];
  #outside: readonly Swatch[] | null = null;
  #isCounting = false;

  constructor(root: CanvasRoot, editor: Editor, { display, profiles }: Settings) {
    super();
    this.#spaces = [...NAMED.map((name) => ColorSpace.get(name)), ...profiles];
    root.display = display;
    this.#root = root;
    this.#editor = editor;
    root.on('displayChange', () => {
      this.#outside = null;
      this.emit('change');
      void this.#count();
    });
    editor.on('change', () => void this.#count());
    void this.#count();
  }

  /** The named spaces, then the profiles that were opened. */
  get spaces(): readonly Rgb[] {
    return this.#spaces;
  }

  get choice(): 'auto' | Rgb {
    return this.#root.display;
  }

  set choice(choice: 'auto' | Rgb) {
    this.#root.display = choice;
    saveSettings(() => ({ display: choice }));
    this.emit('change');
  }

  /** The space that is drawn for, with `'auto'` resolved. */
  get target(): Rgb {
    return this.#root.displaySpace;
  }

  get targetName(): string {
    return spaceLabel(this.target);
  }

  /** The document's swatches that the target cannot show. Null until they have been counted. */
  get outside(): readonly Swatch[] | null {
    return this.#outside;
  }

  get gamutMapping(): GamutMapping {
    return this.#root.gamutMapping;
  }

  set gamutMapping(mapping: GamutMapping) {
    this.#root.gamutMapping = mapping;
    this.emit('change');
  }

  get proof(): ProofOptions {
    return this.#root.proof ?? {};
  }

  changeProof(changes: ProofOptions): void {
    this.#root.proof = { ...this.proof, ...changes };
    this.emit('change');
  }

  /** Adds a profile to the choices, unless it is there already, and switches to it. False if it will not outlast a reload. */
  useProfile(profile: Rgb): boolean {
    const known = this.#spaces.find((space) => space.equals(profile));
    this.#root.display = known ?? profile;
    if (!known) this.#spaces = [...this.#spaces, profile];
    this.emit('change');
    return saveSettings(() => ({ display: profile }));
  }

  /** Takes the chosen profile out of the choices, and follows the screen again. */
  forgetProfile(): void {
    const { target } = this;
    this.#spaces = this.#spaces.filter((space) => space !== target);
    this.choice = 'auto';
    saveSettings(({ profiles }) => ({ profiles: profiles.filter((space) => !space.equals(target)) }));
  }

  /** One count runs at a time, and starts again if what it counted has changed meanwhile. */
  async #count(): Promise<void> {
    if (this.#isCounting) return;
    this.#isCounting = true;
    for (let isStale = true; isStale;) {
      const { document } = this.#editor;
      const { target } = this;
      const outside = await this.#editor.findOutside(target);
      isStale = document !== this.#editor.document || target !== this.target;
      if (target === this.target) this.#outside = outside;
    }
    this.#isCounting = false;
    this.emit('outside');
  }
}
