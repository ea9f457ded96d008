import { mdiContentCopy, mdiFormatPaint, mdiMenuDown } from '@mdi/js';
import { ColorSpace, type Color, type Rgb } from '@chromaview/colors';
import type { View } from '@chromaview/core';
import {
  ColorPicker,
  ColorSwatch,
  EditText,
  SegmentedGroup,
  setTooltip,
  Spinner,
  type Button,
  type MenuEntry,
} from '@chromaview/widgets';
import { spaceLabel, type Editor, type Swatch } from '../../model/index.ts';
import type { App } from '../app.ts';
import { ColorField } from '../kit/color-field.ts';
import { button, iconButton, withMenu } from '../kit/controls.ts';
import { events } from '../kit/follow.ts';
import { column, GROW, row, show, WIDE, wrap } from '../kit/layout.ts';
import { forSelected } from '../kit/selected.ts';
import { copyItems, NOTATION_LABELS, rgbSpaces } from './notations.ts';

const MODELS = (['oklch', 'hsl', 'lab', 'rgb'] as const).map((value) => ({ value, text: NOTATION_LABELS[value] }));

/** The selected color: its name, its CSS, the picker, and the changes of space. */
export function createColorPanel(app: App): View {
  const { editor, display } = app;
  // A field that is left by choosing another swatch still belongs to the one before.
  let shown: Swatch | null = null;
  const forShown = (run: (id: number) => void): void => {
    if (shown && editor.getSwatch(shown.id)) run(shown.id);
  };

  const preview = new ColorSwatch({ cornerRadius: 12, layoutParams: { width: 96, height: 96, margin: { top: 8 } } });
  const name = new EditText({
    label: 'Name',
    size: 'compact',
    spellcheck: false,
    layoutParams: GROW,
    onChange: (text) => forShown((id) => editor.rename(id, text)),
  });
  const css = new ColorField((color) => forShown((id) => editor.setColor(id, color)), {
    label: 'Color',
    layoutParams: GROW,
  });
  const beside = { layoutParams: { margin: { top: 8 } } };
  const theme = iconButton('Use as theme', mdiFormatPaint, () => useAsTheme(app), beside);
  const copy = withMenu(iconButton('Copy as', mdiContentCopy, null, beside), () => copyItems(app));
  const fields = column(
    [row([name, theme], { gravity: 'top', gap: 4 }), row([css, copy], { gravity: 'top', gap: 4 })],
    { gap: 8, layoutParams: GROW },
  );

  const picker = createPicker(editor);
  const space = new Spinner<Rgb>({
    label: 'RGB space',
    labelPosition: 'hidden',
    layoutParams: { width: 132 },
    size: 'compact',
    value: ColorSpace.get('SRGB'),
    visibility: 'gone',
  });
  const model = new SegmentedGroup({
    label: 'Picker model',
    size: 'compact',
    options: MODELS,
    value: 'oklch',
    layoutParams: { weight: 1 },
  });
  const applyModel = (): void => {
    picker.model = model.value === 'rgb' ? space.value! : model.value!;
    show(space, model.value === 'rgb');
  };
  model.on('change', applyModel);
  space.on('change', applyModel);
  let listedSpaces: readonly Rgb[] = [];

  const changes = row(createSpaceButtons(app), { layoutParams: {} });
  const controls = wrap([model, space, changes]).set({ minimumHeight: 40 });
  const content = column([row([preview, fields], { gravity: 'top', gap: 16 }), controls, picker], {
    gap: 12,
    padding: { horizontal: 16, top: 8, bottom: 12 },
  });

  return forSelected(
    editor,
    content,
    (active) => {
      if (shown && shown.id !== active.id) for (const field of [name, css]) field.commit();
      if (shown?.id !== active.id || shown.name !== active.name) name.text = active.name ?? '';
      shown = active;
      preview.color = picker.color = active.color;
      css.show(active.color);
      if (listedSpaces === display.spaces) return;
      listedSpaces = display.spaces;
      space.options = rgbSpaces(app).map((value) => ({ text: spaceLabel(value), value }));
    },
    [events(display, 'change')],
  );
}

function createPicker(editor: Editor): ColorPicker {
  let before = editor.document;
  return new ColorPicker({
    layoutParams: WIDE,
    onChangeStart: () => (before = editor.document),
    onChange: (color: Color) => {
      const { active } = editor.selection;
      if (active) editor.setColor(active.id, color, { merge: true });
    },
    onChangeEnd: () => editor.endMerge(),
    onChangeCancel: () => {
      editor.endMerge();
      if (editor.document !== before) editor.undo();
    },
  });
}

function createSpaceButtons(app: App): Button[] {
  const { editor } = app;
  const spaceItems = (run: (space: Rgb) => Promise<void>): MenuEntry[] =>
    rgbSpaces(app).map((space) => ({ text: spaceLabel(space), run: () => void run(space) }));
  const convertItems = (): MenuEntry[] => [
    ...(['oklch', 'oklab', 'lch', 'lab', 'hsl', 'hwb'] as const).map((notation) => ({
      text: NOTATION_LABELS[notation],
      run: () => void editor.convert(notation),
    })),
    'separator',
    ...spaceItems((space) => editor.convert(space)),
  ];
  const create = (text: string, help: string, items: () => MenuEntry[]): Button =>
    setTooltip(withMenu(button(text, null, { icon: mdiMenuDown, iconPosition: 'end' }), items), help);
  return [
    create('Assign', 'Keep the numbers and read them in another space. The color changes.', () =>
      spaceItems((space) => editor.assign(space)),
    ),
    create('Convert', 'Keep the color and write it in another space. The numbers change.', convertItems),
  ];
}

export function useAsTheme({ editor, appearance, messages }: App): void {
  const { active } = editor.selection;
  if (!active) return;
  appearance.seed = active.color;
  messages.say('The app is now styled from this color.', { text: 'Reset', run: () => (appearance.seed = null) });
}
