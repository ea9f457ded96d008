import { SaxesParser } from 'saxes';
import type { Color } from '../../color/color.ts';
import { PaletteError, quote } from '../error.ts';
import { parseAnnotation } from '../annotation.ts';
import { checkCount, checkDepth } from '../limits.ts';
import type { Palette } from '../types.ts';
import { AliasResolver, type Evaluation } from './aliases.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { lineCounter } from './lines.ts';
import { parseArgb } from './values.ts';

interface Resource {
  /** What references call it. A comment may give it another `name`. */
  id: string | null;
  name: string | null;
  group: string | null;
  value: string;
  line: number;
}

/** The `@android:color` values that are the same on every device. */
const PLATFORM_COLORS = new Map([
  ['transparent', '00000000'],
  ['black', '000000'],
  ['white', 'ffffff'],
  ['darker_gray', 'aaaaaa'],
  ['background_dark', '000000'],
  ['background_light', 'ffffff'],
  ['holo_blue_bright', '00ddff'],
  ['holo_blue_light', '33b5e5'],
  ['holo_blue_dark', '0099cc'],
  ['holo_green_light', '99cc00'],
  ['holo_green_dark', '669900'],
  ['holo_orange_light', 'ffbb33'],
  ['holo_orange_dark', 'ff8800'],
  ['holo_red_light', 'ff4444'],
  ['holo_red_dark', 'cc0000'],
  ['holo_purple', 'aa66cc'],
]);

/** Reads `<color>` and `<item type="color">` from an Android resource file. */
export function readAndroid(text: string): Palette {
  const palette = new PaletteBuilder();
  const resources = scanResources(text, palette);
  const byName = new Map(resources.map((resource) => [resource.id, resource]));

  const resolver = new AliasResolver<Resource, Color>(function* (resource): Evaluation<Resource, Color> {
    const value = resource.value.trim();
    if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) return parseArgb(value.slice(1));
    if (!/^[@?]/.test(value)) return new Failure(`${quote(value)} is not #RGB, #ARGB, #RRGGBB or #AARRGGBB.`);
    const [, isPlatform, name] = /^@(android:)?color\/(.*)$/i.exec(value) ?? [];
    const target = isPlatform ? PLATFORM_COLORS.get(name) : name && byName.get(name);
    if (!target) return new Failure(`It refers to ${quote(value)}, which this file does not define.`);
    return typeof target === 'string' ? parseArgb(target) : yield target;
  });
  for (const resource of resources)
    palette.add(resource.name, resource.group, resolver.resolve(resource), resource.line);
  return palette.build('android');
}

function scanResources(text: string, palette: PaletteBuilder): Resource[] {
  // XML allows nothing before its declaration, but pasted text often has a blank line there.
  const start = text.search(/\S/);
  const linesBefore = lineCounter(text)(start) - 1;
  // Lines copied out of a file have no root element.
  const parser = new SaxesParser({ fragment: !/<(?:resources|\?xml|!doctype)/i.test(text) });
  const line = (): number => parser.line + linesBefore;
  const resources: Resource[] = [];
  let open: Resource | null = null;
  let group: string | null = null;
  let depth = 0;
  let isResourceFile = false;

  const addText = (content: string): void => {
    if (open) open.value += content;
    else if (/^#[\da-f]{3,8}$/i.test(content.trim())) {
      palette.warn('unnamed', 'A color in an array or a style is not a color resource, and was not read.', line());
    }
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (comment) => {
    const annotation = parseAnnotation(comment);
    const last = resources.at(-1);
    if (annotation?.key === 'group') group = annotation.value;
    if (annotation?.key === 'palette') palette.name = annotation.value;
    if (annotation?.key === 'name' && last) last.name = annotation.value;
  });
  parser.on('opentag', (tag) => {
    checkDepth(++depth, line());
    const element = tag.name.toLowerCase();
    const attribute = (name: string): string | undefined =>
      Object.entries(tag.attributes).find(([key]) => key.toLowerCase() === name)?.[1];
    const isColor = element === 'color' || (element === 'item' && attribute('type')?.toLowerCase() === 'color');
    isResourceFile ||= isColor || element === 'resources';
    if (!isColor) return;
    const id = attribute('name') ?? null;
    open = { id, name: id, group, value: '', line: line() };
    checkCount(resources.push(open), line());
  });
  parser.on('closetag', () => {
    depth--;
    open = null;
  });
  parser.on('error', (error) => {
    throw new PaletteError(
      'malformed',
      `The XML is broken: ${error.message.replace(/^\d+:\d+: /, '').slice(0, 100)}`,
      line(),
    );
  });
  parser.write(text.slice(start)).close();
  if (isResourceFile) return resources;
  throw new PaletteError(
    'unknown-format',
    'This XML has no <resources> or <color>, so it is not an Android colors.xml.',
    linesBefore + 1,
  );
}
