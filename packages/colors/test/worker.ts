import { Color, ColorSpace, readIccProfile, writeIccProfile } from '../src/index.ts';

addEventListener('message', ({ data }) => {
  const p3 = readIccProfile(writeIccProfile(ColorSpace.get('DISPLAY_P3')));
  postMessage(
    Color.parse(data)
      .to(p3)
      .components.map((value) => Math.round(value * 255)),
  );
});
