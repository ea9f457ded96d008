import { KeyEvent } from '@chromaview/core';
import { drag, longPress, pressKey, tap, TestRoot, typeText } from '@chromaview/core/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  ActionModeBar,
  Button,
  ColorPicker,
  EditText,
  HueRing,
  LinearLayout,
  NumberField,
  SeekBar,
  TextView,
} from '../../src/index.ts';

function show(field, ...others) {
  const root = new TestRoot({
    contentView: new LinearLayout({ orientation: 'vertical', children: [field, ...others] }),
  });
  field.requestFocus();
  field.selectAll?.();
  return root;
}

function logOf(view, names, log: string[] = []) {
  for (const name of names) view.on(name, (value) => log.push(`${name} ${value}`));
  return log;
}

const EDIT = ['changeStart', 'change', 'changeEnd', 'changeCancel'];
const key = (root, action, name, isRepeat = false) =>
  root.dispatchKeyEvent(new KeyEvent({ action, key: name, isRepeat }));

describe.each([
  ['EditText', () => new EditText({ text: '1' })],
  ['NumberField', () => new NumberField({ value: 1 })],
])('%s', (_name, create) => {
  test('has Mod+Z until it commits, and then leaves it to the app', () => {
    const field = create();
    const root = show(field);
    const log = logOf(field, ['change']);
    root.addShortcut('Mod+Z', () => log.push('undo'));
    root.addShortcut('Mod+Shift+Z', () => log.push('redo'));
    typeText(root, '25');
    pressKey(root, 'Enter');
    typeText(root, '7');
    const after = (keys) => (pressKey(root, keys), field.text);
    expect(['Mod+Z', 'Mod+Shift+Z', 'Mod+Z', 'Mod+Z', 'Mod+Shift+Z'].map(after)).toEqual([
      '25',
      '257',
      '25',
      '25',
      '25',
    ]);
    field.clearFocus();
    expect(log).toEqual(['change 25', 'undo', 'redo']);
  });

  test('commits before a shortcut runs, and keeps its focus and its caret', () => {
    const field = create();
    const root = show(field);
    const log = logOf(field, ['change']);
    root.addShortcut('Mod+S', () => log.push('save'));
    typeText(root, '25');
    pressKey(root, 'ArrowLeft');
    pressKey(root, 'Mod+K');
    expect([field.hasDraft, log]).toEqual([true, []]);
    pressKey(root, 'Mod+S');
    expect([field.hasDraft, log]).toEqual([false, ['change 25', 'save']]);
    typeText(root, '0');
    expect(field.text).toBe('205');
  });

  test.each([
    ['a slider', 'mouse', () => new SeekBar()],
    ['a slider', 'finger', () => new SeekBar()],
    ['a hue ring', 'finger', () => new HueRing({ layoutParams: { width: 100, height: 100 } })],
  ] as const)('commits before %s starts an edit by %s', (_control, pointer, createControl) => {
    const [field, control] = [create(), createControl()];
    const root = show(field, control);
    const log = logOf(field, ['change']);
    control.on('changeStart', () => log.push('drag'));
    typeText(root, '25');
    const { left, centerY } = control.boundsInRoot;
    drag(root, { x: left + 12, y: centerY }, 40, 0, { pointer });
    expect(log).toEqual(['change 25', 'drag']);
  });

  test('that was not edited never writes', () => {
    const field = create();
    const root = show(field, new Button({ text: 'Next', onClick() {} }));
    const log = logOf(field, ['change']);
    root.commitDraft();
    for (const keys of ['Enter', 'Mod+Z', 'Tab']) pressKey(root, keys);
    expect(log).toEqual([]);
  });
});

test('a drag starts from the color that the draft has just set', () => {
  const picker = new ColorPicker({ color: 'red' });
  const field = new EditText({ onChange: (text) => (picker.color = text) });
  const root = show(field, picker);
  const log = logOf(picker, ['changeStart']);
  typeText(root, 'teal');
  drag(
    root,
    picker.findView((view) => view instanceof SeekBar)!,
    30,
    0,
    { pointer: 'mouse' },
  );
  expect(log).toEqual(['changeStart teal']);
});

describe('a NumberField', () => {
  test('makes one edit of a held key, a held stepper, or a typed number', () => {
    const field = new NumberField({ value: 1 });
    const root = show(field);
    const log = logOf(field, EDIT);
    for (let i = 0; i < 3; i++) key(root, 'down', 'ArrowUp', i > 0);
    expect(field.isChanging).toBe(true);
    key(root, 'up', 'ArrowUp');
    expect(log.splice(0)).toEqual(['changeStart 1', 'change 2', 'change 3', 'change 4', 'changeEnd 4']);

    longPress(root, { x: field.width - 10, y: 40 });
    expect(log.splice(0).join()).toMatch(/^changeStart 4,change 3,(change -?\d+,)+changeEnd -?\d+$/);

    field.value = 0;
    field.selectAll();
    typeText(root, '9');
    pressKey(root, 'Enter');
    expect(log).toEqual(['changeStart 0', 'change 9', 'changeEnd 9']);
  });

  test('takes an edit back on Escape, ends it when focus leaves, and starts none at its limit', () => {
    const field = new NumberField({ value: 1, max: 2 });
    const root = show(field, new Button({ text: 'Next', onClick() {} }));
    const log = logOf(field, EDIT);
    key(root, 'down', 'ArrowUp');
    pressKey(root, 'Escape');
    key(root, 'up', 'ArrowUp');
    expect(log.splice(0)).toEqual(['changeStart 1', 'change 2', 'change 1', 'changeCancel 1']);
    key(root, 'down', 'ArrowUp');
    pressKey(root, 'Tab');
    field.requestFocus();
    pressKey(root, 'ArrowUp');
    expect(log).toEqual(['changeStart 1', 'change 2', 'changeEnd 2']);
  });

  test('keeps what is being typed through a commit from outside and through the same value', () => {
    const field = new NumberField({ value: 7, onChange: (value) => (field.value = value) });
    const root = show(field);
    const interrupt = () => (
      root.commitDraft(),
      field.set({ value: field.value, max: 100 }),
      [field.text, field.value]
    );
    const states = '-1.50'.split('').map((character) => (typeText(root, character), interrupt()));
    expect(states).toEqual([
      ['-', 7],
      ['-1', -1],
      ['-1.', -1],
      ['-1.5', -1.5],
      ['-1.50', -1.5],
    ]);
    pressKey(root, 'Enter');
    expect(field.text).toBe('-1.5');
  });
});

describe.each([
  ['alone', () => []],
  ['with an ActionModeBar', () => [new ActionModeBar()]],
])('a long press offers Copy %s', (_where, others) => {
  test.each([
    ['selectable text', () => new TextView({ text: 'one two', selectable: true, padding: 16 }), 'Copy', 'one two'],
    ['a field', () => new EditText({ text: 'one two' }), 'Copy', 'one two'],
    ['a field', () => new EditText({ text: 'one two' }), 'Cut', ' two'],
  ])('in %s', async (_kind, create, command, left) => {
    const writeText = vi.fn(() => Promise.resolve());
    vi.stubGlobal('navigator', { clipboard: { writeText } });
    onTestFinished(() => void vi.unstubAllGlobals());
    const view = create();
    const root = show(view, ...others());
    longPress(root, { x: 24, y: 28 });
    await vi.waitUntil(() => root.windowGroup.windows.length > 0, 60_000);
    root.advance(500);
    expect(root.windowGroup.windows).toHaveLength(1);
    tap(
      root,
      root.windowGroup.findView((each) => each instanceof Button && each.text === command)!,
    );
    root.advance(500);
    expect([writeText.mock.calls, view.text, view.isFocused, root.windowGroup.windows]).toEqual([
      [['one']],
      left,
      true,
      [],
    ]);
  });
});
