import type { View } from '@chromaview/core';
import type { App } from '../app.ts';
import { once, scrolling, Tabs } from '../kit/tabs.ts';
import { createAdjustTool } from './adjust-tool.ts';
import { createContrastTool } from './contrast-tool.ts';
import { createGradientTool } from './gradient-tool.ts';
import { createHistoryTool } from './history-tool.ts';
import { createPhotoTool } from './photo-tool.ts';
import { createScaleTool } from './scale-tool.ts';
import { createVisionTool } from './vision-tool.ts';

const TOOLS: Record<string, (app: App) => View> = {
  Scale: createScaleTool,
  Gradient: createGradientTool,
  Contrast: createContrastTool,
  Vision: (app) => scrolling(createVisionTool(app)),
  Adjust: createAdjustTool,
  Photo: createPhotoTool,
  History: createHistoryTool,
};

export function createTools(app: App): Tabs {
  const pages = Object.entries(TOOLS).map(([text, create]) => ({ text, view: once(() => create(app)) }));
  return new Tabs(pages, { label: 'Tools', styleName: 'tools', padding: { horizontal: 8 } });
}
