import { Color } from '@chromaview/colors';
import { ShapeDrawable, type View } from '@chromaview/core';
import { SegmentedGroup, TextView } from '@chromaview/widgets';
import { colorText, contrastOn, fixContrast, inNotation, type Showing, type Swatch } from '../../model/index.ts';
import type { App } from '../app.ts';
import { button } from '../kit/controls.ts';
import { followStyle } from '../kit/editor-style.ts';
import { events } from '../kit/follow.ts';
import { column, fill, GROW, note, row, WIDE, wrap } from '../kit/layout.ts';
import { forSelected } from '../kit/selected.ts';
import { colorForm, ValueField } from '../kit/value-field.ts';
import { count } from '../kit/words.ts';

const LEVELS = [
  { value: 3, text: 'Large 3' },
  { value: 4.5, text: 'AA 4.5' },
  { value: 7, text: 'AAA 7' },
];
const WHITE = Color.parse('#ffffff');
const HALF = { width: 280, weight: 1 };

/** Rounded down, so that a ratio that fails never reads as one that passes. */
function ratioText(ratio: number): string {
  return `${(Math.floor(ratio * 100 + 1e-6) / 100).toFixed(2)} : 1`;
}

export function createContrastTool({ editor, display, messages }: App): View {
  const show: Showing = (color) => color.toGamut(display.target, display.gamutMapping);
  let background = WHITE;
  const update = (color = background): void => {
    const isOpaque = color.alpha === 1;
    background = isOpaque ? color : inNotation(WHITE.mix(color.withAlpha(1), color.alpha, { space: 'srgb' }), 'hex');
    if (!isOpaque) messages.say('A background has to be opaque, so this one was laid over white.');
    if (editor.selection.active) refresh(editor.selection.active);
  };

  const ground = new ShapeDrawable({ cornerRadius: 'medium', strokeWidth: 1, strokeColor: 'outlineVariant' });
  const samples = [
    new TextView({ text: 'Large text', textStyle: 'headlineMedium' }),
    new TextView({ text: 'Body text, as it reads on this background.', layoutParams: WIDE }),
  ];
  const ratio = new TextView({ textStyle: 'titleLarge', maxLines: 1, layoutParams: GROW });
  const verdict = new TextView({
    textStyle: 'labelLarge',
    padding: { horizontal: 10, vertical: 4 },
    background: fill('surfaceContainer'),
    semantics: { role: 'status' },
  });
  const proposal = note('', { layoutParams: GROW });
  const elsewhere = note('', { layoutParams: WIDE });
  const form = colorForm(() => ({ display: display.target, spaces: display.spaces }));
  const field = new ValueField(form, update, { label: 'Background', selectAllOnFocus: true, layoutParams: WIDE });
  const level = new SegmentedGroup<number>({
    label: 'Contrast to reach',
    size: 'compact',
    options: LEVELS,
    value: 4.5,
    layoutParams: WIDE,
    onChange: () => update(),
  });
  const fix = button(
    'Fix contrast',
    async () => {
      if (!(await editor.fixContrast(background, level.value!, { show })))
        messages.fail('No color reaches that contrast on this background.');
    },
    { variant: 'filled' },
  );

  function refresh({ color }: Swatch): void {
    const [contrast, wanted] = [contrastOn(color, background, show), level.value!];
    const fixed = fixContrast(color, background, wanted, show);
    field.follow(background);
    ground.color = background;
    for (const sample of samples) sample.textColor = color;
    const onSrgb = contrastOn(color, background);
    ratio.text = ratioText(contrast);
    elsewhere.text = `On an sRGB screen it is ${ratioText(onSrgb)}, which ${onSrgb >= wanted ? 'passes' : 'fails'}.`;
    elsewhere.visibility = ratioText(onSrgb) === ratio.text ? 'gone' : 'visible';
    verdict.set({
      text: `${contrast >= wanted ? 'Passes' : 'Fails'} ${wanted} : 1`,
      textColor: contrast >= wanted ? 'onSurface' : 'error',
    });
    const { size } = editor.selection;
    if (!fixed) proposal.text = 'No color reaches this ratio here. Try another background.';
    else if (size > 1) proposal.text = `Fixes those of the ${count(size, 'selected color')} that fail.`;
    else
      proposal.text =
        fixed === color ? 'It passes, also when rounded to hex.' : `The same hue passes as\n${colorText(fixed)}.`;
    fix.enabled = fixed !== null && (size > 1 || fixed !== color);
  }

  const choose = (color: Color): void => {
    update(color);
    field.reset(background);
  };
  const presets = [
    button('White', () => choose(WHITE)),
    button('Black', () => choose(Color.parse('#000000'))),
    button('Selected color', () => choose(editor.selection.active!.color)),
  ];
  const sample = column(samples, {
    gap: 4,
    gravity: 'center_vertical',
    padding: 20,
    background: ground,
    layoutParams: { ...WIDE, height: 176 },
  });
  const result = column([sample, row([ratio, verdict]), elsewhere], { layoutParams: HALF });
  const choices = column([field, row(presets), level, row([proposal, fix], { minimumHeight: 36 })], {
    layoutParams: HALF,
  });
  const tool = wrap([result, choices]).set({ gravity: 'top' });
  followStyle(tool, ({ panelPadding, wideGap }) => {
    tool.padding = panelPadding;
    tool.gap = choices.gap = wideGap;
  });
  return forSelected(editor, tool, refresh, [events(display, 'change')]);
}
