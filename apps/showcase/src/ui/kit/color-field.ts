import { Color } from '@chromaview/colors';
import { EditText, type EditTextProps } from '@chromaview/widgets';

/** Any CSS color, also as copied with its semicolon, or hex digits without their `#`. Null for anything else. */
function readColor(text: string): Color | null {
  const css = text.trim().replace(/;$/, '');
  return Color.tryParse(css) ?? Color.tryParse(`#${css}`);
}

/** A text field for a CSS color, which says what is wrong and keeps what was typed. */
export class ColorField extends EditText {
  #color: Color | null = null;

  constructor(onColor: (color: Color) => void, props: EditTextProps) {
    super();
    this.set({ size: 'compact', spellcheck: false, selectAllOnFocus: true, ...props });
    this.on('input', () => (this.error = null));
    this.on('change', (text) => {
      const color = readColor(text);
      if (color) onColor(color);
      else this.error = 'Not a CSS color. Try #0a84ff, teal or oklch(0.7 0.15 200).';
    });
  }

  /** Shows a color, unless that would only wipe out what is being typed over the same one. */
  show(color: Color): void {
    if (color === this.#color) return;
    this.#color = color;
    this.set({ text: color.toCss({ precision: color.notation === 'hex' ? undefined : 4 }), error: null });
  }
}
