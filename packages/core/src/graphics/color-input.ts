import { Color, type ColorLike } from '@chromaview/colors';
import { describeValue } from '../support/checks.ts';

export function requireColor(name: string, value: ColorLike): Color {
  if (value instanceof Color) return value;
  if (typeof value === 'string') return Color.parse(value);
  const hint = typeof value === 'number' ? ' For a packed number use Color.fromArgb or Color.fromRgb.' : '';
  throw new TypeError(`${name} must be a Color or a CSS color string, got ${describeValue(value)}.${hint}`);
}
