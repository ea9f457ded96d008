import { mount } from '@chromaview/core';
import { LinearLayout, TextView } from '@chromaview/widgets';
import { Rating } from './rating.ts';

const caption = new TextView({ text: '3 of 5 stars' });
const rating = new Rating({ label: 'Rating', value: 3, onChange: (value) => (caption.text = `${value} of 5 stars`) });

await mount(document.querySelector('#app')!, {
  contentView: new LinearLayout({ orientation: 'vertical', padding: 24, gap: 8, children: [rating, caption] }),
});
