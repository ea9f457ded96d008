import { mount } from '@chromaview/core';
import { loadSettings } from './model/index.ts';
import { createTheme } from './ui/appearance.ts';
import { messageOf } from './ui/kit/words.ts';
import { FONT_FAMILY } from './ui/looks.ts';
import { startApp } from './ui/start.ts';

try {
  // With the font at hand the first frame is the final one. Without it, the system's font does.
  await document.fonts.load(`14px ${FONT_FAMILY}`).catch(() => []);
  const settings = loadSettings();
  const theme = createTheme(settings);
  await startApp(await mount(document.querySelector('#app')!, { theme, background: 'surfaceDim' }), settings);
} catch (error) {
  const failure = document.querySelector<HTMLElement>('#failure')!;
  failure.querySelector('p')!.textContent = messageOf(error);
  failure.hidden = false;
  document.querySelector('#app')!.remove();
}
