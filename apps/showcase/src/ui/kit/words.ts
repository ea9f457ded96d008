import type { Rgb } from '@chromaview/colors';
import { spaceLabel, type Group } from '../../model/index.ts';

const NUMBERS = new Intl.NumberFormat('en');

/** "1 color", "1,200 colors". */
export function count(amount: number, noun: string): string {
  return `${NUMBERS.format(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function number(amount: number): string {
  return NUMBERS.format(amount);
}

export function groupName({ name }: Group): string {
  return name ?? 'Ungrouped';
}

/** Spaces as the options of a menu. Profiles of one name are numbered. */
export function spaceOptions(spaces: readonly Rgb[]): { text: string; value: Rgb }[] {
  const labels = spaces.map(spaceLabel);
  return spaces.map((value, i) => {
    const earlier = labels.slice(0, i).filter((label) => label === labels[i]).length;
    return { text: earlier > 0 ? `${labels[i]} ${earlier + 1}` : labels[i], value };
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
