import { SECTIONS } from '../../../apps/showcase/src/gallery/sections.ts';
import { FlowLayout, FrameLayout, ScrollView } from '../../../packages/widgets/src/index.ts';

/** The gallery's demos, which between them hold every widget, layout and drawable. */
export const DEMOS = SECTIONS.flatMap((section) => section.demos);

export function createScreen(demos: typeof DEMOS) {
  const children = demos.map((demo) => new FrameLayout({ children: [demo.create()], layoutParams: { width: 380 } }));
  return new ScrollView({
    content: new FlowLayout({ gap: 8, rowGap: 8, children, layoutParams: { width: 'match_parent' } }),
  });
}
