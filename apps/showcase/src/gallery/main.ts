import { mount } from '@chromaview/core';
import '@fontsource-variable/jetbrains-mono/wght.css';
import { createGallery } from './gallery.ts';

try {
  const root = await mount(document.querySelector('#app')!);
  root.contentView = createGallery(root);
} catch (error) {
  const failure = document.querySelector<HTMLElement>('#failure')!;
  failure.querySelector('p')!.textContent = error instanceof Error ? error.message : String(error);
  failure.hidden = false;
}
