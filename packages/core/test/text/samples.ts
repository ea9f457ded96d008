import '@fontsource-variable/noto-sans-jp';
import '@fontsource/noto-sans-arabic';
import '@fontsource/noto-sans-devanagari';
import '@fontsource/noto-sans-hebrew';
import '@fontsource/noto-sans-thai';
import 'twemoji-colr-font/twemoji.css';
import { defaultTextMeasurer, Font, type TextLayoutOptions } from '@chromaview/core';

export const FAMILY =
  'Noto Sans Hebrew, Noto Sans Arabic, Noto Sans Devanagari, Noto Sans Thai, Twemoji, Noto Sans JP Variable';

export const FONT = new Font({ family: FAMILY, size: 18 });

export const SAMPLES = {
  English:
    'AVATAR Type: the well-known “office fjord” costs $1,299.50 (15% off)—see docs/index.html?page=2, or don’t. Why? -5 to 10–12 km/h… incomprehensibilities!',
  spaces: 'two  spaces,   three\u00a0glued\u00a0words, unseen\u200bmid\u200bbreaks\n\nafter a blank line\n  indented',
  // The third tab starts a quarter of a space before a stop, and so goes on to the next.
  tabs: 'a\tbb\tcca dddd\teeeeeee ff\tg',
  hyphens: 'Do\u00adnau\u00addampf\u00adschiff\u00adfahrt und Ka\u00adpi\u00adtäns\u00admüt\u00adze',
  Arabic: 'اللون الأحمر يظهر على الشاشة بوضوح، والسعر ١٢٣ أو 456 ريالاً. هل تريد تغيير لوحة الألوان الآن؟',
  Hebrew: 'הצבע Display P3 רחב יותר מן sRGB (בערך 25%), וכל מסך new model מציג אותו היטב.',
  'Latin with Hebrew': 'The word שלום עולם means hello, and צבע 12 אדום (red) is a color.',
  Devanagari: 'हिन्दी में रंग चुनिए। क्षत्रिय, श्रृंखला और द्वितीय जैसे शब्दों में संयुक्त अक्षर होते हैं।',
  Thai: 'เลือกสีที่คุณชอบจากจานสีแล้วบันทึกไว้ใช้ภายหลัง ภาษาไทยไม่เว้นวรรค',
  Japanese:
    '色空間を選んでください。「ディスプレイ」の設定で、P3（広色域）とsRGBを切り替えられます！ちょっと待って…約100円です。',
  emoji: 'Hi 👋🏽 family 👨‍👩‍👧 flags 🇯🇵🇧🇷 and 🎨🌈🔥🎉🍎🍋🥝 ❤️ done',
};

export async function loadFonts() {
  // Chromium's canvas shapes kana one by one, and so cannot kern them as its pages do.
  for (const face of document.fonts) if (face.family.includes('JP')) face.featureSettings = '"kern" 0';
  await document.fonts.load(FONT.css, Object.values(SAMPLES).join(''));
  defaultTextMeasurer.reset();
}

/** An element that the browser lays out by the same rules as a `TextLayout`. Spans must be in order and apart. */
export function domTwin({ text, font, width, lineHeight, align = 'start', spans = [] }: TextLayoutOptions) {
  const element = document.createElement('div');
  Object.assign(element.style, {
    position: 'absolute',
    left: 0,
    top: 0,
    font: font.css,
    letterSpacing: `${font.letterSpacing}px`,
    lineHeight: lineHeight ? `${lineHeight / font.size}` : 'normal',
    width: width === undefined ? 'max-content' : `${width}px`,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'break-word',
    unicodeBidi: 'plaintext',
    textAlign: align,
  });
  let at = 0;
  for (const { start, end, size, weight } of spans) {
    const span = document.createElement('span');
    Object.assign(span.style, { fontSize: size ? `${size}px` : '', fontWeight: weight ?? '' });
    span.append(text.slice(start, end));
    element.append(text.slice(at, start), span);
    at = end;
  }
  if (at < text.length) element.append(text.slice(at));
  document.body.replaceChildren(element);
  return element;
}

/** Where the browser put each grapheme that has ink. */
export function graphemeBoxes(element: HTMLElement) {
  const boxes: { start: number; end: number; rect: DOMRect }[] = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let offset = 0; walker.nextNode(); offset += walker.currentNode.textContent!.length) {
    for (const { index, segment } of new Intl.Segmenter().segment(walker.currentNode.textContent!)) {
      if (/^[\s\u00ad\u200b]$/.test(segment)) continue;
      const range = new Range();
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + segment.length);
      // After a soft hyphen, the first box is the hyphen on the line before.
      const rect = [...range.getClientRects()].findLast((candidate) => candidate.width > 0)!;
      boxes.push({ start: offset + index, end: offset + index + segment.length, rect });
    }
  }
  return boxes;
}
