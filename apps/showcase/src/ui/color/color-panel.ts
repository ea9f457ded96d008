import { mdiContentCopy, mdiFormatPaint, mdiMenuDown } from '@mdi/js';
import { ColorSpace, type Color, type Rgb } from '@chromaview/colors';
import type { View } from '@chromaview/core';
import {
  ColorPicker,
  ColorSwatch,
  SegmentedGroup,
  setTooltip,
  Spinner,
  type Button,
  type MenuEntry,
} from '@chromaview/widgets';
import type { Editor } from '../../model/index.ts';
import type { App } from '../app.ts';
import { button, iconButton, withMenu } from '../kit/controls.ts';
import { followStyle } from '../kit/editor-style.ts';
import { events } from '../kit/follow.ts';
import { column, GROW, row, show, WIDE, wrap } from '../kit/layout.ts';
import { forSelected } from '../kit/selected.ts';
import { spaceOptions } from '../kit/words.ts';
import { convertSelection, copyItems, NOTATION_LABELS, rgbSpaces } from './notations.ts';
import { SwatchFields } from './swatch-fields.ts';

const MODELS = (['oklch', 'hsl', 'lab', 'rgb'] as const).map((value) => ({ value, text: NOTATION_LABELS[value] }));
const FIELD_GAP = 8;

/** The selected color: its name, its CSS, the picker, and the changes of space. */
export function createColorPanel(app: App): View {
  const { editor, display } = app;
  const preview = new ColorSwatch();
  const picker = createPicker(editor);
  const texts = new SwatchFields(app, () => picker.model);
  const beside = { styleName: 'field' };
  const theme = iconButton('Use as theme', mdiFormatPaint, () => useAsTheme(app), beside);
  const copy = withMenu(iconButton('Copy as', mdiContentCopy, null, beside), () => copyItems(app));
  const fields = column(
    [row([texts.name, theme], { gravity: 'top', gap: 4 }), row([texts.color, copy], { gravity: 'top', gap: 4 })],
    { gap: FIELD_GAP, layoutParams: GROW },
  );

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
  const controls = wrap([model, space, changes]);
  const head = row([preview, fields], { gravity: 'top' });
  const content = column([head, controls, picker]);
  followStyle(content, ({ panelPadding, blockGap, fieldHeight, labelHeight }) => {
    // The preview reaches from the top of the first field's box to the bottom of the second's.
    const size = 2 * fieldHeight + FIELD_GAP + labelHeight;
    const margin = { top: labelHeight };
    preview.layoutParams = { width: size, height: size, margin };
    for (const each of [theme, copy]) each.layoutParams = { margin };
    head.gap = panelPadding;
    controls.minimumHeight = fieldHeight;
    content.set({ gap: blockGap, padding: { horizontal: panelPadding, top: 8, bottom: 12 } });
  });

  return forSelected(
    editor,
    content,
    (active) => {
      texts.show(active);
      preview.color = picker.color = active.color;
      if (listedSpaces === display.spaces) return;
      listedSpaces = display.spaces;
      space.options = spaceOptions(rgbSpaces(app));
    },
    [events(display, 'change')],
  );
}

function createPicker(editor: Editor): ColorPicker {
  return new ColorPicker({
    layoutParams: WIDE,
    onChange: (color: Color) => {
      const { active } = editor.selection;
      if (active) editor.setColor(active.id, color, { merge: true });
    },
    onChangeEnd: () => editor.endMerge(),
    onChangeCancel: () => editor.cancelMerge(),
  });
}

function createSpaceButtons(app: App): Button[] {
  const { editor } = app;
  const spaceItems = (run: (space: Rgb) => Promise<void>): MenuEntry[] =>
    spaceOptions(rgbSpaces(app)).map(({ text, value }) => ({ text, run: () => void run(value) }));
  const convertItems = (): MenuEntry[] => [
    ...(['hex', 'rgb', 'hsl', 'hwb', 'oklch', 'oklab', 'lch', 'lab'] as const).map((notation) => ({
      text: NOTATION_LABELS[notation],
      run: () => void convertSelection(app, notation),
    })),
    'separator',
    ...spaceItems((space) => convertSelection(app, space)),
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
