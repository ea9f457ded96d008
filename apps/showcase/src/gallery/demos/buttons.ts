import type { View } from '@chromaview/core';
import { Button, SegmentedGroup, ToggleButton } from '@chromaview/widgets';
import {
  mdiDeleteOutline,
  mdiFormatBold,
  mdiFormatItalic,
  mdiHeartOutline,
  mdiPin,
  mdiPlus,
} from '@mdi/js';
import { column, row } from '../props.ts';

/** Button */
export function buttons(): View {
  return row(
    new Button({ text: 'Filled' }),
    new Button({ text: 'Tonal', variant: 'tonal' }),
    new Button({ text: 'Outlined', variant: 'outlined' }),
    new Button({ text: 'Text', variant: 'text' }),
    new Button({ icon: mdiHeartOutline, label: 'Like', variant: 'icon' }),
  );
}

/** Icons, sizes and states */
export function buttonStates(): View {
  return row(
    new Button({ text: 'Add', icon: mdiPlus }),
    new Button({ text: 'Delete', icon: mdiDeleteOutline, danger: true }),
    new Button({ text: 'Compact', size: 'compact', variant: 'tonal' }),
    new Button({ text: 'Disabled', enabled: false }),
  );
}

/** ToggleButton */
export function toggleButtons(): View {
  return row(
    new ToggleButton({ text: 'Pinned', icon: mdiPin, checked: true }),
    new ToggleButton({ text: 'Snap to grid' }),
    new ToggleButton({ icon: mdiHeartOutline, label: 'Favorite', variant: 'icon' }),
  );
}

/** SegmentedGroup */
export function segments(): View {
  return column(
    new SegmentedGroup({ label: 'Period', options: ['Day', 'Week', 'Month'], value: 'Week' }),
    new SegmentedGroup({
      label: 'Style',
      multiple: true,
      options: [
        { value: 'bold', icon: mdiFormatBold, text: 'Bold' },
        { value: 'italic', icon: mdiFormatItalic, text: 'Italic' },
      ],
      values: ['bold'],
    }),
  );
}
