import { Theme, type TypeStyleName } from '@chromaview/core';
import { EditText, NumberField, Spinner, TextView, type EditTextProps } from '@chromaview/widgets';
import { focused, held, ICON, inSizes, inStates, shot, sized, type Shot } from '../shot.ts';
import { at } from '../stage.ts';

const SMALL = [244, 100] as const;
const box = { label: 'Name', ...sized(170) };
const edit = (props: EditTextProps) => (size: 'default' | 'compact') => new EditText({ size, ...box, ...props });

const inputs = inSizes({
  'empty EditText': edit({ hint: 'Hint' }),
  EditText: edit({ text: 'Ochre', icon: ICON, suffix: 'px' }),
  'EditText with help': edit({ text: 'Ochre', helperText: 'Help', maxLength: 20, showCounter: true, required: true }),
  'EditText with an error': edit({ text: 'Ochre', error: 'Wrong' }),
  'EditText with a label at the start': edit({ text: 'Ochre', labelPosition: 'start' }),
  'EditText with a hidden label': edit({ hint: 'Hint', labelPosition: 'hidden' }),
  'password EditText': edit({ text: 'Ochre', password: true }),
  'read-only EditText': edit({ text: 'Ochre', readOnly: true }),
  'multiline EditText': edit({ text: 'One\nTwo\nThree', multiline: true, maxLines: 2 }),
  NumberField: (size) => new NumberField({ size, ...box, value: 5, max: 5, showSteppers: true }),
  'NumberField without steppers': (size) =>
    new NumberField({ size, ...box, value: 5, showSteppers: false, suffix: '%' }),
  Spinner: (size) => new Spinner({ size, ...box, options: [{ text: 'Ochre', value: 'a', icon: ICON }], value: 'a' }),
  'empty Spinner': (size) => new Spinner({ size, ...box, options: ['Ochre'], error: 'Choose' }),
  'Spinner of its natural size': (size) => new Spinner({ size, options: ['Ochre'], value: 'Ochre' }),
});

const spans = [
  { start: 0, end: 4, link: '#link' },
  { start: 9, end: 13, background: 'tertiaryContainer', strikethrough: true },
] as const;
const linked = () => new TextView({ text: 'Link and mark', spans, selectable: true });
const texts = {
  ...Object.fromEntries(
    (Object.keys(Theme.default.type) as TypeStyleName[]).map((textStyle) => [
      `${textStyle} TextView`,
      () => new TextView({ text: 'Ag', textStyle }),
    ]),
  ),
  TextView: () => new TextView({ text: 'Cut short at the end', maxLines: 1, ...sized(80) }),
  'TextView with spans': linked,
  'EditText of its natural size': () => new EditText(),
  'NumberField of its natural size': () => new NumberField(),
};

const pick = (...names: string[]) => Object.fromEntries(names.map((name) => [name, inputs[name]]));

export const fields: Shot[] = [
  ...inStates('fields', [740, 580], inputs, ['at rest', 'disabled', 'hovered']),
  ...inStates('texts', [740, 160], texts, ['at rest', 'disabled']),
  ...focused(SMALL, pick('empty EditText', 'compact empty EditText', 'EditText with an error', 'read-only EditText')),
  ...focused(SMALL, { ...pick('EditText with a label at the start', 'NumberField', 'Spinner'), link: linked }),
  ...held(SMALL, pick('NumberField', 'compact NumberField'), 0.92, 0.7),
  ...held(SMALL, pick('Spinner')),
  shot('NumberField, hovered', SMALL, inputs.NumberField, (stage, view) => stage.hover(at(view, 0.92, 0.7))),
  shot('EditText, label rising', SMALL, inputs['empty EditText'], (stage) => stage.key('Tab'), 60),
  shot(
    'EditText, selected',
    SMALL,
    () => edit({ text: 'Yellow ochre' })('default'),
    (stage, view) => {
      stage.key('Tab');
      view.selection = { anchor: 2, focus: 9 };
    },
  ),
  shot(
    'EditText, long press',
    SMALL,
    () => edit({ text: 'Ultramarine_and_ochre' })('default'),
    (stage, view) => {
      stage.press(at(view), 'finger');
      stage.wait(700);
      stage.lift(at(view), 'finger');
    },
  ),
  shot('TextView, selected', SMALL, linked, (stage, view) => {
    stage.press(at(view, 0.9));
    stage.move(at(view, 0.4));
  }),
];
