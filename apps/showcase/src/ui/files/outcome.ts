// What to tell the user about the files that were taken in.

import type { OpenReport } from '../../model/index.ts';
import { count, number } from '../kit/words.ts';
import type { Messages } from '../messages.ts';

const MAX_LISTED_SKIPS = 100;
const MAX_SPELLED_FAILURES = 2;

/** How it went with one file. */
export interface Outcome {
  /** One or two sentences. */
  readonly text: string;
  readonly hasFailed?: boolean;
  /** Whether it was a palette with colors in it. */
  readonly hasColors?: boolean;
  /** Whether the result speaks for itself, as a photo does. */
  readonly isInSight?: boolean;
  readonly details?: readonly string[];
}

export function outcomeOfPalette(report: OpenReport & { isStep: boolean }, name: string, append: boolean): Outcome {
  const { skipped, warnings } = report;
  const details = [
    ...warnings,
    ...skipped.slice(0, MAX_LISTED_SKIPS).map((entry) => `Skipped ${entry.name ?? 'a color'}. ${entry.reason}`),
  ];
  if (skipped.length > MAX_LISTED_SKIPS) details.push(`And ${number(skipped.length - MAX_LISTED_SKIPS)} more.`);
  if (report.count === 0) return { text: `Found no colors in ${name}. ${details[0] ?? ''}`.trim(), hasFailed: true };
  if (!report.isStep)
    return { text: `The palette in ${name} is already open. Nothing has changed.`, hasColors: true, details };

  const done = `${append ? 'Added' : 'Opened'} ${count(report.count, 'color')} from ${name}`;
  const rest =
    skipped.length > 0 ? `and skipped ${number(skipped.length)}` : `with ${count(warnings.length, 'warning')}`;
  return { text: details.length === 0 ? `${done}.` : `${done}, ${rest}.`, hasColors: true, details };
}

/** Gives one message for all of them, since each would take the place of the one before. */
export function tell(messages: Messages, outcomes: readonly Outcome[]): void {
  if (outcomes.length === 0 || (outcomes.length === 1 && outcomes[0].isInSight)) return;
  const failures = outcomes.filter(({ hasFailed }) => hasFailed);
  const isOne = outcomes.length === 1;
  const read =
    failures.length > 0
      ? `${outcomes.length - failures.length} of ${outcomes.length} files`
      : count(outcomes.length, 'file');
  const title = isOne ? outcomes[0].text : `Read ${read}.`;
  const lines = outcomes.flatMap(({ text, details = [] }) => (isOne ? details : [text, ...details]));
  const run = (): void => messages.explain(title.replace(/\.$/, ''), lines.join('\n\n'));
  const action = lines.length > 0 ? { text: 'Details', run } : null;
  const noted = outcomes.filter(({ hasFailed, details }) => !hasFailed && details?.length).length;
  const more = [
    ...failures.slice(0, MAX_SPELLED_FAILURES).map(({ text }) => text),
    ...(noted > 0 ? [`${count(noted, 'file')} had warnings or skipped colors.`] : []),
  ];
  messages[failures.length > 0 ? 'fail' : 'say'](isOne ? title : [title, ...more].join(' '), action);
}
