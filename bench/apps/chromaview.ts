import { mount } from '@chromaview/core';
import { Button, EditText, LinearLayout, ListView, SeekBar, TextView } from '@chromaview/widgets';

const layoutParams = { width: 300, height: 60 };
const root = await mount(document.querySelector('main')!);
root.contentView = new LinearLayout({
  orientation: 'vertical',
  children: [
    new TextView({ text: 'Hello', layoutParams }),
    new Button({ text: 'Save', layoutParams, onClick: () => (document.title = 'Saved') }),
    new SeekBar({ label: 'Amount', value: 50, max: 100, layoutParams }),
    new EditText({ label: 'Name', layoutParams }),
    new ListView({
      layoutParams,
      adapter: {
        count: 100,
        createView: () => new TextView(),
        bindView: (row, index) => (row.text = `Row ${index}`),
      },
    }),
  ],
});
await root.whenIdle();
document.title = 'Ready';
