import { mdiFileImportOutline, mdiTrashCanOutline } from '@mdi/js';
import { ColorSpace, type Rgb } from '@chromaview/colors';
import type { DisplayInfo, View } from '@chromaview/core';
import { Spinner, Switch, TextView } from '@chromaview/widgets';
import { spaceLabel } from '../../model/index.ts';
import type { App } from '../app.ts';
import { button, iconButton } from '../kit/controls.ts';
import { followStyle, styled } from '../kit/editor-style.ts';
import { events, follow } from '../kit/follow.ts';
import { column, divider, GROW, heading, note, row, show, WIDE } from '../kit/layout.ts';
import { scrolling } from '../kit/tabs.ts';
import { count, number, spaceOptions } from '../kit/words.ts';
import { ChromaticityDiagram } from './chromaticity-diagram.ts';
import { FitReadout } from './fit-readout.ts';

/** The display space, and what it does to the selected color and to the palette. */
export function createDisplayPanel(app: App): View {
  const { editor, display } = app;
  const readout = new FitReadout();
  const selected = column([divider(), readout]);
  const diagram = new ChromaticityDiagram();
  const sections = [createChooser(app), selected, divider(), createTally(app), diagram, divider(), createSwitches(app)];
  const content = column(sections);
  followStyle(content, ({ panelPadding, blockGap }) => {
    content.padding = { horizontal: panelPadding, vertical: 8 };
    content.gap = selected.gap = blockGap;
  });
  const panel = scrolling(content);
  follow(panel, [events(editor, 'change', 'selection'), events(display, 'change')], () => {
    const { active } = editor.selection;
    show(selected, active !== null);
    if (active) readout.show(active.color, display.target);
    diagram.show(editor.document.swatches, active?.color ?? null);
  });
  return panel;
}

function createChooser({ root, display, files }: App): View {
  const spinner = new Spinner<'auto' | Rgb>({
    label: 'Display space',
    size: 'compact',
    layoutParams: GROW,
    onChange: (choice) => (display.choice = choice),
  });
  const beside = { styleName: 'field' };
  const profile = iconButton(
    'Load an ICC profile',
    mdiFileImportOutline,
    () => files.choose({ accept: '.icc,.icm' }),
    beside,
  );
  const forget = iconButton('Forget this profile', mdiTrashCanOutline, () => display.forgetProfile(), beside);
  const output = note('', { minimumHeight: 32, layoutParams: WIDE });
  const chooser = column([row([spinner, forget, profile], { gap: 4, gravity: 'bottom' }), output], { gap: 8 });
  let listed: readonly Rgb[] = [];
  follow(chooser, [events(display, 'change')], () => {
    if (listed !== display.spaces) {
      listed = display.spaces;
      spinner.options = [{ text: 'Auto', value: 'auto' }, ...spaceOptions(listed)];
    }
    spinner.value = display.choice;
    show(forget, display.choice !== 'auto' && display.choice.id === ColorSpace.MIN_ID);
    const { colorVision } = display.proof;
    output.text = describeOutput(root.displayInfo) + (colorVision ? ` Simulating ${colorVision} vision.` : '');
  });
  return chooser;
}

/** What really reaches the screen, and why that is not P3 if it is not. */
function describeOutput({ target, canvasSpace, limitation }: DisplayInfo): string {
  const canvas = spaceLabel(canvasSpace);
  const route =
    target === canvasSpace ? `Output: ${canvas}.` : `Output: ${canvas}, as a proof of ${spaceLabel(target)}.`;
  if (limitation) return `${route} ${limitation}`;
  const isWide = canvasSpace === ColorSpace.get('DISPLAY_P3');
  if (matchMedia('(color-gamut: p3)').matches)
    return isWide ? `${route} This screen shows P3.` : `${route} P3 is off because sRGB is chosen.`;
  return isWide
    ? `${route} This screen is sRGB, so the browser clips wider colors.`
    : `${route} P3 is off because the browser reports an sRGB screen.`;
}

function createTally({ editor, display }: App): View {
  const tally: TextView = heading('', { maxLines: 2, layoutParams: GROW });
  const outsideIds = (): number[] => display.outside?.map(({ id }) => id) ?? [];
  const select = button(
    'Select',
    () => {
      editor.query = '';
      editor.selection.set(outsideIds());
    },
    { variant: 'text', label: 'Select the colors outside' },
  );
  const fit = button('Fit all', () => editor.fitToGamut(display.target, { ids: outsideIds() }), { variant: 'text' });
  const line = styled(row([tally, select, fit], { gap: 0 }), ({ cellHeight }) => ({ minimumHeight: cellHeight }));
  follow(line, [events(display, 'change', 'outside')], () => {
    const { outside, targetName } = display;
    const total = count(editor.document.swatches.length, 'color');
    if (!outside) tally.text = `Checking ${total}…`;
    else if (editor.document.swatches.length === 0) tally.text = `The gamut of ${targetName}`;
    else tally.text = `${number(outside.length)} of ${number(editor.document.swatches.length)} outside ${targetName}`;
    for (const action of [select, fit]) show(action, Boolean(outside?.length));
  });
  return line;
}

function createSwitches({ display }: App): View {
  const create = (text: string, help: string, read: () => boolean, onChange: (isOn: boolean) => void): View => {
    const label = new TextView({ text, semantics: { hidden: true } });
    const toggle = new Switch({ label: text, size: 'compact', semantics: { description: help }, onChange });
    follow(toggle, [events(display, 'change')], () => (toggle.checked = read()));
    const texts = column([label, note(help, { semantics: { hidden: true } })], { gap: 0, layoutParams: GROW });
    return styled(row([texts, toggle]), ({ cellHeight }) => ({ minimumHeight: cellHeight + 12 }));
  };
  return column(
    [
      create(
        'Mark what does not fit',
        'Hatch every color outside the gamut',
        () => Boolean(display.proof.gamutWarning),
        (gamutWarning) => display.changeProof({ gamutWarning }),
      ),
      create(
        'Map instead of clip',
        'Give up chroma to keep the hue',
        () => display.gamutMapping === 'css',
        (isOn) => (display.gamutMapping = isOn ? 'css' : 'clip'),
      ),
      create(
        'Unmanaged',
        'Send the numbers to the screen unconverted',
        () => Boolean(display.proof.unconverted),
        (unconverted) => display.changeProof({ unconverted }),
      ),
    ],
    { gap: 0 },
  );
}
