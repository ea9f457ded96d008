import { Color, ColorSpace, Rgb } from '@chromaview/colors';
import { ColorCodec } from '@chromaview/colors/palette';
import { LocalItem } from './local-item.ts';

export type Mode = 'auto' | 'light' | 'dark';
export type LookName = 'material' | 'desktop' | 'pixel';

/** The choices that outlast a reload, and are no part of a document. */
export interface Settings {
  readonly mode: Mode;
  readonly look: LookName;
  readonly display: 'auto' | Rgb;
  /** The ICC profiles that were opened. */
  readonly profiles: readonly Rgb[];
}

const VERSION = 1;
const DEFAULTS: Settings = { mode: 'auto', look: 'material', display: 'auto', profiles: [] };
const item = new LocalItem('chromaview-editor:settings');

/** What is missing or cannot be read has its default. */
export function loadSettings(): Settings {
  const stored = item.read();
  if (stored?.version !== VERSION) return DEFAULTS;
  const spaces = (Array.isArray(stored.profiles) ? stored.profiles : []).map(readProfile);
  const name = ColorSpace.names.find((each) => each === stored.display);
  const display = name ? ColorSpace.get(name) : spaces[stored.display as number];
  return {
    mode: stored.mode === 'light' || stored.mode === 'dark' ? stored.mode : 'auto',
    look: stored.look === 'desktop' || stored.look === 'pixel' ? stored.look : 'material',
    display: display instanceof Rgb ? display : 'auto',
    profiles: spaces.filter((space) => space !== null),
  };
}

/** Changes what is stored now, so that another tab's choices stay. Returns false if the browser does not keep it. */
export function saveSettings(change: (stored: Settings) => Partial<Settings>): boolean {
  if (Number(item.read()?.version) > VERSION) return false;
  const stored = loadSettings();
  const { mode, look, display, profiles } = { ...stored, ...change(stored) };
  const codec = new ColorCodec();
  /** The space's name, or else its place in `codec.spaces`, which takes it in if it is new. */
  const keyOf = (space: Rgb): unknown => ColorSpace.names[space.id] ?? codec.encode(new Color(space, [0, 0, 0]))[0];
  profiles.forEach(keyOf);
  return item.write({
    version: VERSION,
    mode,
    look,
    display: display === 'auto' ? display : keyOf(display),
    profiles: codec.spaces,
  });
}

function readProfile(definition: unknown): Rgb | null {
  try {
    return new ColorCodec([definition]).decode([0, 0, 0, 0]).space as Rgb;
  } catch {
    return null;
  }
}
