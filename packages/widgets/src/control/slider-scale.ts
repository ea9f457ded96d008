import type { KeyEvent } from '@chromaview/core';
import { clamp } from '@chromaview/core/kit';

const STEPS_IN_A_PAGE = 10;

/** The numbers that a slider can take. */
export class SliderScale {
  min = 0;
  /** As given: it may be below `min` while props are being assigned. */
  max = 100;
  step = 0;
  keyStep: number | null = null;

  get span(): number {
    return Math.max(0, this.max - this.min);
  }

  clamp(value: number): number {
    return clamp(value, this.min, Math.max(this.min, this.max));
  }

  /** The nearest step, or `max` where that is nearer, as it is when the steps do not divide the range. */
  snap(value: number): number {
    const inRange = this.clamp(value);
    if (this.step === 0) return inRange;
    const stepped = this.clamp(tidy(this.min + Math.round((inRange - this.min) / this.step) * this.step, this.step));
    return Math.abs(this.max - inRange) < Math.abs(stepped - inRange) ? this.max : stepped;
  }

  fractionOf(value: number): number {
    return this.span === 0 ? 0 : (this.clamp(value) - this.min) / this.span;
  }

  valueAt(fraction: number): number {
    return this.snap(fraction >= 1 ? this.max : this.min + fraction * this.span);
  }

  /** Where a key takes the value, or null for a key that is not a slider's. */
  valueAfterKey(value: number, event: KeyEvent, isMirrored: boolean): number | null {
    if (!event.hasModifiers() && !event.hasModifiers('shift')) return null;
    if (event.key === 'Home') return this.min;
    if (event.key === 'End') return this.clamp(this.max);
    const direction = directionOf(event.key, isMirrored);
    if (direction === 0) return null;
    const unit = Math.max(this.step, this.keyStep ?? (this.step || this.span / 100));
    const count = event.isShiftPressed || event.key.startsWith('Page') ? STEPS_IN_A_PAGE : 1;
    return unit === 0 ? value : this.snap(tidy(value + direction * count * unit, unit));
  }
}

function directionOf(key: string, isMirrored: boolean): number {
  if (key === 'ArrowUp' || key === 'PageUp') return 1;
  if (key === 'ArrowDown' || key === 'PageDown') return -1;
  if (key === 'ArrowLeft' || key === 'ArrowRight') return (key === 'ArrowRight') === isMirrored ? -1 : 1;
  return 0;
}

/** Drops the noise of binary fractions, so that three steps of 0.1 give 0.3. */
function tidy(value: number, unit: number): number {
  return Number(value.toFixed(clamp(9 - Math.floor(Math.log10(unit)), 0, 100)));
}
