import { mdiPlus } from '@mdi/js';
import type { View } from '@chromaview/core';
import { tonalScale } from '../../model/index.ts';
import type { App } from '../app.ts';
import { button } from '../kit/controls.ts';
import { styled } from '../kit/editor-style.ts';
import { column, GROW, heading, note, page, row, WIDE } from '../kit/layout.ts';
import { forSelected } from '../kit/selected.ts';
import { ScaleView } from './scale-view.ts';

export function createScaleTool({ editor, messages }: App): View {
  const title = styled(heading('', { layoutParams: WIDE }), ({ captionLines }) => ({ maxLines: captionLines }));
  const help = note('Eleven tones of one hue. The dot marks the color itself.', { layoutParams: WIDE });
  const scale = new ScaleView({ layoutParams: { ...WIDE, weight: 1 } });
  const add = (): void => {
    const before = editor.commitDraft();
    const { name } = editor.getGroup(editor.addTonalScale(editor.selection.active!.id))!;
    messages.say(editor.document === before ? `The group “${name}” has this scale.` : `Added the group “${name}”.`);
  };
  const header = row(
    [column([title, help], { gap: 2, layoutParams: GROW }), button('Add scale', add, { icon: mdiPlus })],
    { gap: 16 },
  );

  return forSelected(editor, page([header, scale]), ({ name, color }) => {
    title.text = `Scale from ${name ?? 'this color'}`;
    scale.show(tonalScale(color), color);
  });
}
