/// <reference types="vite/client" />
import type { View } from '@chromaview/core';

export interface Demo {
  readonly title: string;
  /** The body of `create`, as it is written in its file. */
  readonly code: string;
  readonly create: () => View;
}

export interface Section {
  readonly title: string;
  readonly demos: readonly Demo[];
}

const TITLES = ['Buttons', 'Controls', 'Text', 'Overlays', 'Color', 'Layouts', 'Scrolling', 'Drawables'];

const modules = import.meta.glob<Record<string, () => View>>('./demos/*.ts', { eager: true });
const sources = import.meta.glob<string>('./demos/*.ts', { eager: true, query: '?raw', import: 'default' });

/** A demo is an exported function, and its doc comment is its title. */
const DEMO = /^\/\*\* (.+) \*\/\nexport function (\w+)\(\): View \{\n([^]*?)\n\}$/gm;

function readSection(title: string): Section {
  const path = `./demos/${title.toLowerCase()}.ts`;
  const demos = Array.from(sources[path].replaceAll('\r\n', '\n').matchAll(DEMO), ([, demoTitle, name, body]) => ({
    title: demoTitle,
    code: body.replace(/^ {2}/gm, ''),
    create: modules[path][name],
  }));
  return { title, demos };
}

export const SECTIONS: readonly Section[] = TITLES.map(readSection);
