import type { View } from '@chromaview/core';
import {
  Button,
  CheckBox,
  EditText,
  LinearLayout,
  ListView,
  ProgressBar,
  RadioButton,
  RadioGroup,
  SeekBar,
  Spinner,
  Switch,
  TabLayout,
  TextView,
} from '@chromaview/widgets';

const LAYERS = 'Sky,Mountains,Forest,River,Bridge,Village,Clouds,Birds,Mist,Shadows,Light,Grain'.split(',');
const WIDE = { width: 'match_parent' } as const;
const SHARE = { width: 0, weight: 1 } as const;

/** One small panel with the common controls. All of its sizes but its own come from the theme. */
export function createPanel(rowPadding: number): View {
  const row = (...children: View[]): View =>
    new LinearLayout({ gap: 8, gravity: 'center_vertical', baselineAligned: false, layoutParams: WIDE, children });
  const formats = ['PNG', 'JPEG'].map((text) => new RadioButton({ text, value: text, layoutParams: SHARE }));

  return new LinearLayout({
    orientation: 'vertical',
    padding: 12,
    gap: 8,
    layoutParams: { width: 'match_parent', height: 'match_parent' },
    children: [
      new TextView({ text: 'Export', textStyle: 'titleLarge' }),
      new TabLayout({ tabs: ['Image', 'Color', 'Data'], size: 'compact', layoutParams: WIDE }),
      row(
        new EditText({ label: 'Name', text: 'Valley', size: 'compact', layoutParams: SHARE }),
        new Spinner({ label: 'Scale', options: ['1x', '2x'], value: '2x', size: 'compact', layoutParams: SHARE }),
      ),
      row(
        new CheckBox({ text: 'Trim', checked: true, layoutParams: SHARE }),
        new Switch({ text: 'Alpha', checked: true, layoutParams: SHARE }),
      ),
      new RadioGroup({ orientation: 'horizontal', gap: 8, children: formats, value: 'PNG', layoutParams: WIDE }),
      row(
        new TextView({ text: 'Quality' }),
        new SeekBar({ label: 'Quality', max: 100, value: 70, layoutParams: SHARE }),
      ),
      new ListView<TextView>({
        label: 'Layers',
        selectionMode: 'single',
        adapter: {
          count: LAYERS.length,
          createView: () => new TextView({ padding: { horizontal: 8, vertical: rowPadding } }),
          bindView: (view, index) => (view.text = LAYERS[index]),
        },
        selectedIndices: [1],
        layoutParams: { ...WIDE, height: 0, weight: 1 },
      }),
      new ProgressBar({ label: 'Exporting', max: 100, value: 40, layoutParams: WIDE }),
      row(
        new Button({ text: 'Cancel', variant: 'outlined', layoutParams: SHARE }),
        new Button({ text: 'Export', variant: 'filled', layoutParams: SHARE }),
      ),
    ],
  });
}
