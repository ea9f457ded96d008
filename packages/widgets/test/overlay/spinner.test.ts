import { pressKey, semanticsOf, tap } from '@chromaview/core/testing';
import { EditText, Spinner, type SpinnerProps } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { allWithRole, button, named, nameOf, stage } from './support.ts';

function setUp(props: SpinnerProps = {}) {
  const changes: string[] = [];
  const spinner = new Spinner({
    label: 'Space',
    value: 'sRGB',
    options: ['Auto', 'sRGB', { text: 'Broken', value: 'x', enabled: false }, 'Display P3', 'DCI-P3'],
    onChange: (value) => changes.push(value),
    ...props,
  });
  const root = stage([spinner, button('Next')]);
  spinner.requestFocus();
  const activeAfter = (...keys: string[]) =>
    keys.map((key) => {
      pressKey(root, key);
      return nameOf(semanticsOf(spinner).activeDescendant);
    });
  return { root, spinner, changes, activeAfter };
}

test('value and index may come before the options, and the value outlasts them', () => {
  const { spinner, changes } = setUp();
  expect(spinner.selectedIndex).toBe(1);
  spinner.options = ['sRGB', 'Auto'];
  expect([spinner.selectedIndex, spinner.value]).toEqual([0, 'sRGB']);
  spinner.set({ value: 'gone', hint: 'Choose' });
  expect([spinner.selectedIndex, spinner.value, semanticsOf(spinner).text]).toEqual([-1, null, 'Choose']);
  expect(
    new Spinner({
      selectedIndex: 1,
      options: [
        { text: 'a', value: 1 },
        { text: 'b', value: 0 },
      ],
    }).value,
  ).toBe(0);
  expect(changes).toEqual([]);
});

test.each(['finger', 'mouse'] as const)('a %s opens, chooses and closes', (pointer) => {
  const { root, spinner, changes } = setUp();
  const width = spinner.width;
  tap(root, spinner, { pointer });
  root.settle();
  expect(allWithRole(root, 'option').map((row) => semanticsOf(row).selected)).toEqual([
    false,
    true,
    false,
    false,
    false,
  ]);
  tap(root, named(root, 'option', 'Broken'), { pointer });
  tap(root, named(root, 'option', 'Display P3'), { pointer });
  expect([changes, spinner.isOpen, spinner.isFocused, spinner.width]).toEqual([['Display P3'], false, true, width]);
  tap(root, spinner, { pointer });
  tap(root, spinner, { pointer });
  expect(spinner.isOpen).toBe(false);
});

test('keys move through the list, and only Enter, Space and Tab choose', () => {
  const { root, spinner, changes, activeAfter } = setUp();
  expect(activeAfter('ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'Home', 'Escape')).toEqual([
    'sRGB',
    'Display P3',
    'DCI-P3',
    'DCI-P3',
    'Auto',
    undefined,
  ]);
  activeAfter('Enter', 'Enter');
  expect(changes).toEqual([]);
  activeAfter('Space', 'ArrowUp', 'Space');
  expect([changes, spinner.isOpen]).toEqual([['Auto'], false]);
  expect(activeAfter('d', 'c', 'Tab')).toEqual(['Display P3', 'DCI-P3', undefined]);
  expect([changes, nameOf(root.focusedView)]).toEqual([['Auto', 'DCI-P3'], 'Next']);
});

test('a long list opens with the chosen option in sight', () => {
  const { root, spinner } = setUp({
    options: Array.from({ length: 100 }, (_, index) => `Option ${index}`),
    value: 'Option 80',
  });
  spinner.open();
  root.settle();
  expect(named(root, 'option', 'Option 80').visibleBoundsInRoot?.height).toBe(40);
  expect(root.windowGroup.windows[0].width).toBeGreaterThanOrEqual(spinner.width);
});

test.each([
  [{}, 8 + 56],
  [{ size: 'compact' }, 8 + 40],
  [{ size: 'compact', labelPosition: 'hidden' }, 40],
  [{ labelPosition: 'start', helperText: 'Help' }, 56 + 4 + 16],
] as const)('lines up with a text field, given %j', (props, height) => {
  const { spinner } = setUp(props);
  const field = new EditText({ label: 'Name', text: 'Dusk', ...props });
  stage([field]);
  expect([spinner.height, field.height, spinner.baseline]).toEqual([height, height, field.baseline]);
});

test('an error is read out and marks it as invalid', () => {
  const { spinner } = setUp({ helperText: 'Help', error: 'Choose another' });
  expect(semanticsOf(spinner)).toMatchObject({ invalid: true, description: 'Choose another' });
  spinner.error = null;
  expect(semanticsOf(spinner)).toMatchObject({ invalid: undefined, description: 'Help' });
});

test('closes when it is disabled or removed', () => {
  const { root, spinner } = setUp();
  spinner.open();
  spinner.enabled = false;
  spinner.open();
  expect(spinner.isOpen).toBe(false);
  spinner.set({ enabled: true }).open();
  spinner.parent?.removeView(spinner);
  root.settle();
  expect([spinner.isOpen, root.windowGroup.windows]).toEqual([false, []]);
});

test('refuses bad options and keeps the old ones', () => {
  const { spinner } = setUp();
  expect(() => (spinner.options = [3 as never])).toThrow('options[0] must be a string or { text, value }, got 3.');
  expect(spinner.value).toBe('sRGB');
});
