import { mount, ShapeDrawable, Theme } from '@chromaview/core';
import { LinearLayout, TextView } from '@chromaview/widgets';
import { Rating } from './rating.ts';

const caption = new TextView({ text: '3 of 5 stars' });
const rating = new Rating({ label: 'Rating', value: 3, onChange: (value) => (caption.text = `${value} of 5 stars`) });
const dots = new Rating({ label: 'Spiciness', value: 2, styleName: 'dots' });
const theme = Theme.fromSeed('teal', {
  colors: { star: { light: '#c77700', dark: '#ffc247' } },
  styles: {
    Rating: { color: 'star' },
    'Rating.dots': {
      starSize: 20,
      star: () => new ShapeDrawable({ shape: 'oval', color: 'error' }),
      emptyStar: () => new ShapeDrawable({ shape: 'oval', strokeWidth: 2 }),
    },
  },
});

await mount(document.querySelector('#app')!, {
  theme,
  contentView: new LinearLayout({ orientation: 'vertical', padding: 24, gap: 8, children: [rating, caption, dots] }),
});
