import { Font, ShapeDrawable, type ColorRole, type TextSpan, type View } from '@chromaview/core';
import { ScrollView, TextView } from '@chromaview/widgets';

const FONT = new Font({ family: '"JetBrains Mono Variable", ui-monospace, monospace', size: 12 });

/** Each group of the pattern has the role at its index. */
const TOKENS =
  /(\/\/.*)|('[^'\n]*'|`[^`]*`|\b\d[\d_.]*|\btrue\b|\bfalse\b)|\b(const|new|return|for|of|if|as)\b|\b([A-Z]\w+)/g;
const ROLES: readonly ColorRole[] = ['onSurfaceVariant', 'tertiary', 'onSurfaceVariant', 'primary'];

function highlight(code: string): TextSpan[] {
  return Array.from(code.matchAll(TOKENS), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    color: ROLES[match.slice(1).findIndex(Boolean)],
  }));
}

/** Source code that can be selected and copied. It reads from the left in every layout direction. */
export function createCodeView(code: string, label: string): View {
  return new ScrollView({
    label,
    orientation: 'horizontal',
    layoutDirection: 'ltr',
    dragToScroll: 'touch',
    background: new ShapeDrawable({ color: 'surfaceContainer', cornerRadius: 'small' }),
    content: new TextView({ text: code, spans: highlight(code), font: FONT, padding: 16, selectable: true }),
  });
}
