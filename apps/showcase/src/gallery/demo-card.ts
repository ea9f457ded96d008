import { MeasureSpec, type View } from '@chromaview/core';
import { Card, FrameLayout, LinearLayout, TextView } from '@chromaview/widgets';
import { followStyle } from '../ui/kit/editor-style.ts';
import { createCodeView } from './code-view.ts';
import type { Demo } from './sections.ts';

/** Below this width the code goes under the demo. */
const SIDE_BY_SIDE_WIDTH = 900;
const DEMO_WIDTH = 400;

/** Two views in a row where there is room, and otherwise in a column. */
class Pair extends LinearLayout {
  #isRow: boolean | undefined;

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const isRow = MeasureSpec.getSize(widthSpec) >= SIDE_BY_SIDE_WIDTH;
    if (isRow !== this.#isRow) {
      const [demo, code] = this.children;
      this.#isRow = isRow;
      this.orientation = isRow ? 'horizontal' : 'vertical';
      demo.layoutParams = { width: isRow ? DEMO_WIDTH : 'match_parent' };
      code.layoutParams = isRow ? { width: 0, weight: 1 } : { width: 'match_parent' };
    }
    super.onMeasure(widthSpec, heightSpec);
  }
}

export function createDemoCard({ title, code, create }: Demo): View {
  const stage = new FrameLayout({ clipChildren: false, children: [create()] });
  const heading = new TextView({ text: title, textStyle: 'titleMedium', semantics: { role: 'heading', level: 2 } });
  const pair = new Pair({
    gap: 24,
    baselineAligned: false,
    clipChildren: false,
    layoutParams: { width: 'match_parent' },
    children: [stage, createCodeView(code, `Code of ${title}`)],
  });
  const content = new LinearLayout({
    orientation: 'vertical',
    clipChildren: false,
    clipToPadding: false,
    layoutParams: { width: 'match_parent' },
    children: [heading, pair],
  });
  followStyle(content, ({ panelPadding, wideGap }) => content.set({ gap: panelPadding, padding: wideGap }));
  return new Card({ variant: 'outlined', padding: 0, layoutParams: { width: 'match_parent' }, children: [content] });
}
