import * as core from '@chromaview/core';
import { TestRoot } from '@chromaview/core/testing';
import * as widgets from '@chromaview/widgets';
import { expect, test, vi } from 'vitest';
import { createDemoCard } from '../../src/gallery/demo-card.ts';
import { SECTIONS } from '../../src/gallery/sections.ts';

// PixiJS reads it as it loads, and Node 20 has none.
vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }));

const demos = SECTIONS.flatMap((section) => section.demos);

test('every widget, layout and drawable is in the code of a demo', () => {
  const classes = Object.entries({ ...core, ...widgets }).filter(
    ([, value]) => value.prototype instanceof core.View || value.prototype instanceof core.Drawable,
  );
  const code = demos.map((demo) => demo.code).join('\n');
  const missing = classes.map(([name]) => name).filter((name) => !code.includes(`new ${name}(`));
  // These are abstract, so their subclasses stand for them.
  expect(missing.toSorted()).toEqual([
    'AdapterView',
    'CompoundButton',
    'DrawableWrapper',
    'Overlay',
    'ScrollContainer',
    'ViewGroup',
  ]);
});

test.each(demos)('$title takes room, and its code goes beside it or under it', (demo) => {
  const card = createDemoCard(demo);
  const root = new TestRoot({ width: 1200, contentView: new widgets.FrameLayout({ children: [card] }) });
  const code = card.findView((view) => view.label === `Code of ${demo.title}`)!;
  const [stage] = code.parent!.children;
  expect([stage.height > 0, code.left >= stage.right]).toEqual([true, true]);
  root.resize(390, 5000);
  expect(code.top).toBeGreaterThanOrEqual(stage.bottom);
  root.destroy();
});
