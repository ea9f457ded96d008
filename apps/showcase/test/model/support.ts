import { Color } from '@chromaview/colors';
import { DocumentBuilder } from '../../src/model/document.ts';
import { Editor, type PaletteDocument } from '../../src/model/index.ts';

/** An editor from text such as "Warm: a b | Cool: c". Every color is #336699. */
export function editorOf(text: string) {
  const builder = new DocumentBuilder();
  for (const [group, names] of text.split(' | ').map((part) => part.split(': '))) {
    for (const name of names.split(' ')) builder.add(name, group, Color.parse('#336699'));
  }
  const editor = new Editor(builder.build(null));
  const id = (name: string) =>
    [...editor.document.swatches, ...editor.document.groups].find((x) => x.name === name)!.id;
  return { editor, id };
}

/** What is listed, in the same notation. */
export const listed = ({ sections, visible }: Editor) =>
  sections
    .map(
      ({ group, start, count }) =>
        `${group.name}: ${visible
          .slice(start, start + count)
          .map((s) => s.name)
          .join(' ')}`,
    )
    .join(' | ');

export const selected = (editor: Editor) => editor.selection.swatches.map(({ name }) => name).join(' ');

/** Everything in a document, exactly, as plain data. */
export const dump = ({ name, groups, swatches }: PaletteDocument) => ({
  name,
  groups,
  swatches: swatches.map(({ color, ...rest }) => ({
    ...rest,
    color: [color.space.name, color.notation, ...color.components.map((value) => value + 0), color.alpha],
  })),
});

/** Every tenth color is outside sRGB. */
export function largeDocument(count: number) {
  const builder = new DocumentBuilder();
  for (let i = 0; i < count; i++) {
    builder.add(
      `Color ${i}`,
      `Group ${Math.floor(i / 1000)}`,
      i % 10 ? Color.fromRgb(i * 167) : Color.oklch(0.7, 0.35, i % 360),
    );
  }
  return builder.build('Large');
}
