import { mdiAlertOutline } from '@mdi/js';
import type { View } from '@chromaview/core';
import { TextView } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { showExportDialog } from '../files/export-dialog.ts';
import { download } from '../files/page.ts';
import { button, icon } from '../kit/controls.ts';
import { events, follow } from '../kit/follow.ts';
import { fill, GROW, row, show, wrap } from '../kit/layout.ts';

type Problem = readonly [message: string, actions: Record<string, () => unknown>];

function problemOf(app: App): Problem | null {
  const { autosave, files, messages } = app;
  if (autosave.state === 'conflict') {
    return [
      autosave.message,
      {
        'Keep this version': () => autosave.resolveConflict('mine'),
        [autosave.hasLoaded ? 'Take the other tab’s' : 'Take the saved one']: () => autosave.resolveConflict('theirs'),
      },
    ];
  }
  if (autosave.state === 'full' || autosave.state === 'blocked') {
    return [autosave.message, { 'Save a file': () => showExportDialog(app), 'Try again': () => autosave.flush() }];
  }
  if (autosave.unreadable.length === 0) return null;
  const discard = (): void => void autosave.discardUnreadable();
  return [
    autosave.isMended
      ? 'Part of the saved history was damaged, so an edit may be missing. The rest is here, and the old data has been kept.'
      : 'A palette that was saved in this browser could not be read. Its data has been kept.',
    {
      ...(!autosave.isMended && { 'Open what is left': () => files.take([autosave.exportUnreadable()]) }),
      'Download it': () => download(autosave.exportUnreadable()),
      Discard: () => messages.confirm('Discard the unreadable data?', 'This cannot be undone.', 'Discard', discard),
    },
  ];
}

/** Stays across the top of the app for as long as something is wrong with saving. */
export function createStorageBanner(app: App): View {
  const text = new TextView({ textColor: 'onErrorContainer', layoutParams: GROW, semantics: { role: 'alert' } });
  const actions = wrap([]).set({ gap: 4, layoutParams: {} });
  const banner = wrap([
    row([icon(mdiAlertOutline, 20, 'onErrorContainer'), text], { gap: 12, layoutParams: { width: 240, weight: 1 } }),
    actions,
  ]);
  banner.set({ padding: { horizontal: 16, vertical: 8 }, background: fill('errorContainer', 0) });
  follow(banner, [events(app.autosave, 'status')], () => {
    const problem = problemOf(app);
    show(banner, problem !== null);
    if (!problem || problem[0] === text.text) return;
    text.text = problem[0];
    // In a short window it may have scrolled away with the top bar.
    banner.root?.once('frame', () => banner.requestRectangleOnScreen());
    actions.children = Object.entries(problem[1]).map(([label, run]) =>
      button(label, run, { variant: 'text', textColor: 'onErrorContainer' }),
    );
  });
  return banner;
}
