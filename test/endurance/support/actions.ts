export type Random = () => number;

/** Numbers from 0 up to 1, by a 32-bit linear congruential generator. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export interface Point {
  x: number;
  y: number;
}

export interface Pointer extends Point {
  id: number;
  kind: 'mouse' | 'pen' | 'touch';
  button: 'left' | 'middle' | 'right';
}

export type Modifier = 'Shift' | 'Control' | 'Alt';

/** One event of the monkey. Only a `wait` is not counted. */
export type Action =
  | { type: 'down' | 'move' | 'up' | 'cancel' | 'hover'; pointer: Pointer; modifiers: Modifier[] }
  | { type: 'wheel'; at: Point; deltaX: number; deltaY: number }
  | { type: 'key'; key: string; modifiers: Modifier[] }
  | { type: 'text'; text: string }
  | { type: 'resize'; width: number; height: number }
  | { type: 'theme'; hue: number; dark: boolean; highContrast: boolean; rtl: boolean }
  | { type: 'display'; space: string; css: boolean; proof: object | null }
  | { type: 'wait'; milliseconds: number };

const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
const KEYS = [
  ...ARROWS.flatMap((key) => [key, key, `Shift+${key}`, `Alt+${key}`]),
  ...'Tab Tab Tab Tab Shift+Tab Enter Enter Enter Space Space Escape Escape Escape Home End PageUp PageDown'.split(' '),
  ...'Delete Backspace F2 F6 Shift+F10 a b 7'.split(' '),
  ...'a c d f s y z z Shift+z'.split(' ').map((key) => `Control+${key}`),
];
const TEXTS = ['red', '#0af8', 'oklch(0.7 0.3 150)', '-1e9', '0.5', '42', ' ', 'שלום', '👩‍👩‍👧', '<b>', 'long '.repeat(40)];
const SPACES = ['auto', 'auto', 'SRGB', 'DISPLAY_P3', 'ADOBE_RGB', 'BT2020', 'LINEAR_SRGB', 'ACESCG', 'BT2020_PQ'];
const PROOFS = [null, null, null, { gamutWarning: true }, { unconverted: true }, { colorVision: 'deutan' }];
const SIZES = [
  [1280, 800],
  [1280, 800],
  [1100, 600],
  [800, 700],
  [390, 760],
  [700, 320],
];

/** Random input that a person could give: pointers go down before they move, and anything may come in between. */
export class Monkey {
  readonly #random: Random;
  readonly #held = new Map<number, Pointer>();
  #lastId = 2;
  #lastPlace: Point = { x: 0, y: 0 };

  constructor(seed: number) {
    this.#random = seeded(seed);
  }

  /** A few actions that belong together. `aim` gives a place on the page, and is called at most once. */
  *play(aim: (random: Random) => Point): Generator<Action> {
    const place = () => (this.#lastPlace = this.#chance(0.15) ? this.#lastPlace : aim(this.#random));
    const roll = this.#random() * 100;
    if (this.#held.size > 0 && this.#chance(0.45)) yield* this.#goOn(this.#pick([...this.#held.values()]));
    else if (roll < 34) yield* this.#press(place(), 'tap');
    else if (roll < 47) yield* this.#press(place(), 'drag');
    else if (roll < 50) yield* this.#pinch(place());
    else if (roll < 55) yield* this.#hover(place());
    else if (roll < 61) yield { type: 'wheel', at: place(), deltaX: this.#around(60), deltaY: this.#around(600) };
    else if (roll < 89) yield this.#key();
    else if (roll < 93) yield { type: 'text', text: this.#pick(TEXTS) };
    else if (roll < 97) yield { type: 'wait', milliseconds: this.#pick([100, 600, 3000]) };
    else yield this.#surroundings();
  }

  /** Lifts every pointer. */
  *letGo(): Generator<Action> {
    for (const pointer of this.#held.values()) yield this.#end('up', pointer);
  }

  *#press(at: Point, how: 'tap' | 'drag'): Generator<Action> {
    const pointer = this.#add(at, this.#pick(['mouse', 'mouse', 'mouse', 'touch', 'touch', 'pen']));
    const modifiers: Modifier[] = this.#chance(0.15) ? [this.#pick(['Shift', 'Control'])] : [];
    yield { type: 'down', pointer: { ...pointer }, modifiers };
    if (this.#chance(0.08)) yield { type: 'wait', milliseconds: 600 };
    if (how === 'drag') yield* this.#goOn(pointer);
    else yield this.#end('up', pointer, modifiers);
  }

  *#pinch({ x, y }: Point): Generator<Action> {
    const fingers = [];
    for (const offset of [0, 30]) {
      fingers.push(this.#add({ x: x + offset, y: y + offset }, 'touch'));
      yield { type: 'down', pointer: { ...fingers.at(-1)! }, modifiers: [] };
    }
    for (const finger of fingers) yield* this.#goOn(finger);
  }

  *#goOn(pointer: Pointer): Generator<Action> {
    const [dx, dy] = [this.#around(this.#pick([4, 60])), this.#around(this.#pick([4, 60]))];
    for (let steps = this.#pick([1, 2, 4]); steps > 0; steps--) {
      yield {
        type: 'move',
        pointer: { ...Object.assign(pointer, { x: pointer.x + dx, y: pointer.y + dy }) },
        modifiers: [],
      };
    }
    if (this.#chance(0.7)) yield this.#end(pointer.kind === 'touch' && this.#chance(0.1) ? 'cancel' : 'up', pointer);
  }

  *#hover(at: Point): Generator<Action> {
    if (!this.#held.has(1))
      yield { type: 'hover', pointer: { id: 1, kind: 'mouse', button: 'left', ...at }, modifiers: [] };
  }

  /** There is one mouse and one pen. While it is down, a finger stands in. */
  #add(at: Point, wanted: Pointer['kind']): Pointer {
    const own = { mouse: 1, pen: 2, touch: 0 }[wanted];
    const kind = this.#held.has(own) ? 'touch' : wanted;
    const button = kind === 'mouse' && this.#chance(0.1) ? this.#pick(['right', 'right', 'middle'] as const) : 'left';
    const pointer = { ...at, id: kind === 'touch' ? ++this.#lastId : own, kind, button } as const;
    this.#held.set(pointer.id, pointer);
    return pointer;
  }

  #end(type: 'up' | 'cancel', pointer: Pointer, modifiers: Modifier[] = []): Action {
    this.#held.delete(pointer.id);
    return { type, pointer, modifiers };
  }

  #key(): Action {
    const parts = this.#pick(KEYS).split('+');
    return { type: 'key', key: parts.pop()!.replace('Space', ' '), modifiers: parts as Modifier[] };
  }

  #surroundings(): Action {
    const type = this.#pick(['resize', 'theme', 'display'] as const);
    if (type === 'display')
      return { type, space: this.#pick(SPACES), css: this.#chance(0.3), proof: this.#pick(PROOFS) };
    if (type === 'theme') {
      const [dark, highContrast, rtl] = [0.5, 0.2, 0.25].map((odds) => this.#chance(odds));
      return { type, hue: Math.floor(this.#random() * 360), dark, highContrast, rtl };
    }
    const [width, height] = this.#chance(0.15) ? [0, 0].map(() => this.#pick([1, 37, 150, 900])) : this.#pick(SIZES);
    return { type, width, height };
  }

  #chance(odds: number): boolean {
    return this.#random() < odds;
  }

  #around(reach: number): number {
    return Math.round((this.#random() * 2 - 1) * reach);
  }

  #pick<const T>(choices: readonly T[]): T {
    return choices[Math.floor(this.#random() * choices.length)];
  }
}
