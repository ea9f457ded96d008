import type { ColorRole } from '@chromaview/core';

/** From the most emphasis to the least. `'icon'` shows only the icon, and uses the text as its accessible name. */
export type ButtonVariant = 'filled' | 'tonal' | 'outlined' | 'text' | 'icon';

export const BUTTON_VARIANTS: readonly ButtonVariant[] = ['filled', 'tonal', 'outlined', 'text', 'icon'];

/** The colors of an enabled button. */
export interface ButtonLook {
  readonly container: ColorRole | null;
  readonly content: ColorRole;
  readonly border: ColorRole | null;
}

export function buttonLook(variant: ButtonVariant, isDanger: boolean): ButtonLook {
  if (variant === 'filled') return isDanger ? solid('error', 'onError') : solid('primary', 'onPrimary');
  if (variant === 'tonal') {
    return isDanger ? solid('errorContainer', 'onErrorContainer') : solid('secondaryContainer', 'onSecondaryContainer');
  }
  const content = isDanger ? 'error' : variant === 'icon' ? 'onSurfaceVariant' : 'primary';
  return { container: null, content, border: variant === 'outlined' ? 'outline' : null };
}

export function solid(container: ColorRole, content: ColorRole): ButtonLook {
  return { container, content, border: null };
}
