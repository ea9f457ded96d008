import type { Color } from '../../color/color.ts';
import { atLine } from '../error.ts';
import { checkCount } from '../limits.ts';
import type { Palette, PaletteFormat, SkippedColor, Swatch } from '../types.ts';

/** Why an entry gives no color. */
export class Failure {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** Collects what a reader finds. */
export class PaletteBuilder {
  name: string | null = null;
  readonly #swatches: Swatch[] = [];
  readonly #skipped: SkippedColor[] = [];
  readonly #warnings = new Map<string, { first: string; more: number }>();
  #isLastASwatch = false;

  add(name: string | null, group: string | null, result: Color | Failure, line: number | null): void {
    checkCount(this.#swatches.length + this.#skipped.length + 1, line);
    this.#isLastASwatch = !(result instanceof Failure);
    if (result instanceof Failure) this.#skipped.push({ name, reason: atLine(line, result.reason) });
    else this.#swatches.push({ name, group, color: result });
  }

  /** Renames the entry that was added last, if it gave a color. */
  renameLast(name: string | null): void {
    if (this.#isLastASwatch) this.#swatches.push({ ...this.#swatches.pop()!, name });
  }

  /** Warnings of one kind become a single one, with a count. */
  warn(kind: string, message: string, line: number | null): void {
    const known = this.#warnings.get(kind);
    if (known) known.more++;
    else this.#warnings.set(kind, { first: atLine(line, message), more: 0 });
  }

  build(format: PaletteFormat): Palette {
    const warnings = [...this.#warnings.values()].map(({ first, more }) =>
      more === 0 ? first : `${first} (${more} more like this.)`,
    );
    if (this.#swatches.length + this.#skipped.length === 0) warnings.push('The file has no colors.');
    return { format, name: this.name, swatches: this.#swatches, skipped: this.#skipped, warnings };
  }
}
