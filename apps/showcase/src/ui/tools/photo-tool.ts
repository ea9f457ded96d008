import { mdiImageOutline } from '@mdi/js';
import type { View } from '@chromaview/core';
import { FrameLayout, ImageView } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { button, emptyState } from '../kit/controls.ts';
import { followStyle } from '../kit/editor-style.ts';
import { events, follow } from '../kit/follow.ts';
import { column, FILL, GROW, note, REST, row, show } from '../kit/layout.ts';
import { scrolling } from '../kit/tabs.ts';

export function createPhotoTool({ files, display }: App): View {
  const choose = (): Promise<void> => files.choose({ accept: 'image/*' });
  const help = 'Drop one anywhere. It is shown through the same display as the palette, and stays on this device.';
  const empty = scrolling(
    emptyState(mdiImageOutline, 'See a photo on this display', help, button('Choose a photo', choose)),
  );
  const picture = new ImageView({ fit: 'contain', layoutParams: REST });
  const caption = note('', { maxLines: 1, layoutParams: GROW });
  const viewer = column([picture, row([caption, button('Replace', choose, { variant: 'text' })])], {
    gap: 4,
    layoutParams: FILL,
  });
  followStyle(viewer, ({ panelPadding }) => (viewer.padding = { horizontal: panelPadding, top: 12, bottom: 4 }));
  const tool = new FrameLayout({ children: [empty, viewer] });
  follow(tool, [events(files, 'photo'), events(display, 'change')], () => {
    const { photo } = files;
    show(empty, !photo);
    show(viewer, Boolean(photo));
    if (!photo) return;
    if (picture.source !== photo.image) picture.set({ source: photo.image, label: photo.name });
    caption.text = `${photo.name} in ${display.targetName}`;
  });
  return tool;
}
