import { mount, Theme, type CanvasRoot, type LayoutDirection } from '@chromaview/core';
import { FlowLayout } from '@chromaview/widgets';
import type { Shot } from './shot.ts';
import { Stage } from './stage.ts';

const SHEET_WIDTH = 1500;
const GUTTER = 4;
/** Timers have fired and motion has ended after these, while a caret is lit again and a toast is still there. */
const UNTIL_REST = [600, 500];

export interface SheetOptions {
  readonly theme?: Theme;
  readonly layoutDirection?: LayoutDirection;
}

export interface Region {
  readonly name: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Sheet {
  /** In base 64. */
  readonly png: string;
  /** Each shot, after the views in it. */
  readonly regions: readonly Region[];
}

let mounted: Promise<CanvasRoot> | undefined;

async function resize(root: CanvasRoot, [width, height]: Shot['size']): Promise<void> {
  Object.assign(root.element.parentElement!.style, { width: `${width}px`, height: `${height}px` });
  while (root.width !== width || root.height !== height) await new Promise(requestAnimationFrame);
}

function arrange(shots: readonly Shot[]): Region[] {
  let [left, top, bottom] = [0, 0, 0];
  return shots.map(({ name, size: [width, height] }) => {
    if (left + width > SHEET_WIDTH) [left, top] = [0, bottom + GUTTER];
    const region = { name, left, top, width, height };
    left += width + GUTTER;
    bottom = Math.max(bottom, top + height);
    return region;
  });
}

/** Takes the shots one after another in the page's one root, and pastes them side by side. */
export async function drawSheet(shots: readonly Shot[], options: SheetOptions = {}): Promise<Sheet> {
  const root = await (mounted ??= mount(document.body.appendChild(document.createElement('div'))));
  const stage = new Stage(root);
  root.theme = options.theme ?? Theme.default;
  root.layoutDirection = options.layoutDirection ?? 'ltr';
  root.focus();

  const cells = arrange(shots);
  const canvas = document.createElement('canvas');
  canvas.width = SHEET_WIDTH;
  canvas.height = Math.max(...cells.map(({ top, height }) => top + height));
  const sheet = canvas.getContext('2d', { willReadFrequently: true })!;
  const regions: Region[] = [];

  for (const [index, shot] of shots.entries()) {
    const cell = cells[index];
    await resize(root, shot.size);
    const { views, act } = shot.create();
    const layoutParams = { width: 'match_parent', height: 'match_parent' } as const;
    root.contentView = new FlowLayout({ padding: 8, gap: 8, layoutParams, children: Object.values(views) });
    stage.wait(1000);
    act?.(stage);
    stage.wait(0, ...(shot.after === undefined ? UNTIL_REST : [shot.after]));
    // A WebGL canvas can be copied only in the task that drew it, which this still is.
    sheet.drawImage(root.renderer.canvas, cell.left, cell.top);

    for (const [name, view] of Object.entries(views)) {
      const { left, top, width, height } = view.boundsInRoot;
      regions.push({ name: `${shot.name}: ${name}`, left: cell.left + left, top: cell.top + top, width, height });
    }
    regions.push(cell);
    stage.leave();
    root.contentView = null;
  }
  return { png: canvas.toDataURL().split(',')[1], regions };
}
