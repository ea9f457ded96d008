import type { ColorInfo, ColorVisionDeficiency, GamutMapping, Rgb } from '@chromaview/colors';
import type { Container, Renderer } from 'pixi.js';
import type { RenderNode } from '../graphics/render-node.ts';

export type { GamutMapping };

/** Lets the layers that may not import PixiJS name its container. @inline */
export type PixiContainer = Container;

/** A PixiJS `Application`, or any renderer with the container that it shows. */
export interface PixiApplication {
  /** It must be a WebGL renderer. */
  readonly renderer: Renderer;
  /** What the application shows. */
  readonly stage: Container;
}

/** Ways to inspect a target. Each one turns the offscreen surface on. */
export interface ProofOptions {
  /** Shows the target's numbers as they are, as a screen without color management would. */
  readonly unconverted?: boolean;
  /** Hatches whatever was painted in a color outside the target's gamut. */
  readonly gamutWarning?: boolean;
  /** Shows the picture as seen with this color-vision deficiency. */
  readonly colorVision?: ColorVisionDeficiency | null;
  /** Of `colorVision`, from 0 to 1; 1 by default. */
  readonly severity?: number;
}

/** How colors get from the target to the screen. */
export interface DisplayInfo {
  /** The space that paints are converted to: the display, with `'auto'` resolved. */
  readonly target: Rgb;
  /** The space that the canvas is tagged with: sRGB or Display P3. */
  readonly canvasSpace: Rgb;
  /** `'direct'` if the canvas is the target; `'proof'` if an offscreen surface is converted to it. */
  readonly mode: 'direct' | 'proof';
  /** What this browser lacks and what is done instead, as a sentence; null if nothing. */
  readonly limitation: string | null;
}

export interface SurfaceSettings {
  readonly display: 'auto' | Rgb;
  /** Whether the screen covers Display P3, which decides what `'auto'` means. */
  readonly screenIsWide: boolean;
  readonly gamutMapping: GamutMapping;
  readonly proof: ProofOptions | null;
}

export interface SurfaceOptions {
  /** Called when the picture is out of date though no node changed: an image arrived, or the context came back. */
  readonly onNeedsFrame: () => void;
}

/** Unpremultiplied RGBA in the target's space, row by row from the top. */
export interface PixelReadout {
  /** The format and the color space of `data`. */
  readonly info: ColorInfo;
  /** Four numbers for each pixel. */
  readonly data: Float32Array;
}

/** Shows a tree of render nodes on a canvas. It draws only when told to, and never asks for an animation frame. */
export interface Surface {
  readonly colorInfo: ColorInfo;
  readonly displayInfo: DisplayInfo;
  readonly renderer: Renderer;
  /** Sizes the drawing buffer. The canvas's CSS size is left to the caller. */
  resize(cssWidth: number, cssHeight: number, ratio: number, deviceWidth: number, deviceHeight: number): void;
  /** Changes the settings that are given, or throws and changes none. The next `render` shows the result. */
  configure(settings: Partial<SurfaceSettings>): void;
  render(node: RenderNode): { readonly drawCalls: number };
  /** Reads the tree that was last rendered. The rectangle is in device pixels. */
  readPixels(x: number, y: number, width: number, height: number): PixelReadout;
  /** Forgets all rasterized text. */
  fontsChanged(): void;
  destroy(): void;
}
