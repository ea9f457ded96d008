import { describeValue, requireInRange } from '../support/checks.ts';
import { Drawable } from './drawable.ts';
import { DrawableContainer, type DrawableContainerOptions } from './drawable-container.ts';

/** A drawable for the levels from `min` to `max`, both included. */
export interface DrawableLevel {
  /** What is shown at these levels. */
  readonly drawable: Drawable;
  /** 0 by default. */
  readonly min?: number;
  /** `Drawable.MAX_LEVEL` by default. */
  readonly max?: number;
}

/** The writable properties of `LevelListDrawable`, where each is described. */
export interface LevelListDrawableProps extends DrawableContainerOptions {
  levels?: readonly DrawableLevel[];
}

/** @inline */
type LevelRange = Required<Omit<DrawableLevel, 'drawable'>>;

/** Shows the first drawable whose range holds `level`, as for a battery or a volume icon. */
export class LevelListDrawable extends DrawableContainer<{ ranges: readonly LevelRange[] }> {
  declare readonly $props: LevelListDrawableProps;

  constructor(props?: LevelListDrawableProps) {
    super(undefined, { ranges: [] });
    this.set(props);
  }

  /** A copy: assign it to make a change. */
  get levels(): readonly DrawableLevel[] {
    return this.shared.ranges.map((range, index) => ({ ...range, drawable: this.children[index] }));
  }
  set levels(value: readonly DrawableLevel[]) {
    if (!Array.isArray(value)) {
      throw new TypeError(`levels must be an array of { min, max, drawable }, got ${describeValue(value)}.`);
    }
    const ranges = value.map(({ min = 0, max = Drawable.MAX_LEVEL }: DrawableLevel, index) => ({
      max: requireInRange(`levels[${index}].max`, max, 0, Drawable.MAX_LEVEL),
      min: requireInRange(`levels[${index}].min`, min, 0, max),
    }));
    const drawables = value.map((level: DrawableLevel) => level.drawable);
    this.setChildren(drawables, { ranges });
  }

  /** Adds a range after the others. */
  addLevel(min: number, max: number, drawable: Drawable): void {
    this.levels = [...this.levels, { min, max, drawable }];
  }

  /** @internal */
  protected override get slotCount(): number {
    return this.shared.ranges.length;
  }

  /** @internal */
  protected override chooseIndex(): number {
    return this.shared.ranges.findIndex(({ min, max }) => min <= this.level && this.level <= max);
  }

  protected override onLevelChange(level: number): boolean {
    super.onLevelChange(level);
    this.selectDrawable(this.chooseIndex());
    return false;
  }

  protected override onSharedChange(): void {
    super.onSharedChange();
    this.selectDrawable(this.chooseIndex());
  }
}
