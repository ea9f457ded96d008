import { Color, ColorSpace } from '@chromaview/colors';
import { mount } from '@chromaview/core';
import { FrameLayout } from '@chromaview/widgets';
import type { WebGLRenderer } from 'pixi.js';
import { createGrid, createList } from './chromaview-scenes.ts';
import { changedIn, colorOf, entryOf, LIST, PALETTE, type Grid } from './jobs.ts';
import { Stage, type Scene } from './stage.ts';

// The colors are in sRGB, so on this display every one of them is converted.
const display = ColorSpace.get('DISPLAY_P3');
const root = await mount(document.querySelector('main')!, { display, background: 'white' });

function close(): void {
  root.contentView = null;
  root.display = display;
}

function openGrid(grid: Grid): Scene {
  const { view, shapes } = createGrid(grid);
  const palette = PALETTE.map((rgb) => Color.fromRgb(rgb));
  const recolor = (index: number, frame: number): void => void (shapes[index].color = palette[entryOf(index, frame)]);
  root.contentView = view;
  return {
    recolorAll(frame) {
      for (let index = 0; index < grid.count; index++) recolor(index, frame);
    },
    recolorAllAnew(frame) {
      for (let index = 0; index < grid.count; index++) shapes[index].color = Color.fromRgb(colorOf(index, frame));
    },
    recolorOne: (frame) => recolor(changedIn(grid, frame), frame),
    switchDisplay: () => void (root.display = root.display === display ? ColorSpace.get('SRGB') : display),
    close,
  };
}

function openList(count: number, opening: number): Scene {
  const list = createList(count, opening);
  root.contentView = new FrameLayout({ children: [list] });
  return { scroll: () => list.scrollBy(0, LIST.step), close };
}

globalThis.stage = new Stage({
  gl: (root.renderer as WebGLRenderer).gl,
  open: (spec, opening) => (spec.kind === 'grid' ? openGrid(spec.grid) : openList(spec.count, opening)),
  render: () => root.flush(),
});
