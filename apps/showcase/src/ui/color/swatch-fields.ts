import type { Color } from '@chromaview/colors';
import type { NumberModel, Swatch } from '../../model/index.ts';
import type { App } from '../app.ts';
import { GROW } from '../kit/layout.ts';
import { colorForm, NAME_FORM, ValueField } from '../kit/value-field.ts';
import { rgbSpaces } from './notations.ts';

/** The Name and Color fields of one swatch. What is typed in them is the editor's draft until it is committed. */
export class SwatchFields {
  readonly name: ValueField<string>;
  readonly color: ValueField<Color>;
  /** A field that is left by choosing another swatch still belongs to this one. */
  #shown: Swatch | null = null;

  /** `model` is the picker's, in which bare numbers are read. */
  constructor(app: App, model: () => NumberModel) {
    const { editor, display } = app;
    const forShown = (run: (id: number) => void): void => {
      if (this.#shown && editor.getSwatch(this.#shown.id)) run(this.#shown.id);
    };
    const form = colorForm(() => ({
      model: model(),
      display: display.target,
      spaces: [...(this.#shown ? [this.#shown.color.space] : []), ...rgbSpaces(app)],
    }));
    const onChange = (): void => void (editor.draft = null);
    this.name = new ValueField(NAME_FORM, (name) => forShown((id) => editor.rename(id, name)), {
      label: 'Name',
      layoutParams: GROW,
      onChange,
    });
    this.color = new ValueField(form, (color) => forShown((id) => editor.setColor(id, color)), {
      label: 'Color',
      selectAllOnFocus: true,
      layoutParams: GROW,
      onChange,
    });
    for (const field of [this.name, this.color]) {
      field.on('input', () => {
        const swatchId = field.hasDraft ? this.#shown?.id : undefined;
        editor.draft =
          swatchId === undefined ? null : { swatchId, isValid: field.isValid, commit: () => field.commit() };
      });
    }
  }

  show(swatch: Swatch): void {
    const how = swatch.id === this.#shown?.id ? 'follow' : 'reset';
    if (how === 'reset') for (const field of [this.name, this.color]) field.commit();
    this.#shown = swatch;
    this.name[how](swatch.name ?? '');
    this.color[how](swatch.color);
  }
}
