import type { Color } from '@chromaview/colors';
import { Interpolators } from '../animation/interpolators.ts';
import type { Rect2i } from '../geometry/rect2i.ts';
import type { Canvas } from '../graphics/canvas.ts';
import type { Paint } from '../graphics/paint.ts';
import { requireOneOf, requirePositive } from '../support/checks.ts';
import { clamp, lerp } from '../support/math.ts';
import type { PressEffect } from '../theme/styles.ts';
import { requireCornerRadius, outlineOf, resolveRadii, type CornerRadius } from './box.ts';
import { requireStatefulColor, type StatefulColor } from './color-state-list.ts';
import type { Drawable, DrawableProps, Outline } from './drawable.ts';
import { DrawableWrapper } from './drawable-wrapper.ts';
import { fillPaint } from './scratch-paint.ts';
import type { DrawableState } from './state-spec.ts';

/** The writable properties of `RippleDrawable`, where each is described. */
export interface RippleDrawableProps extends DrawableProps {
  color?: StatefulColor;
  content?: Drawable | null;
  cornerRadius?: CornerRadius | null;
  radius?: number | null;
  effect?: PressEffect;
}

// The opacities of Material 3's state layers.
const HOVER_OPACITY = 0.08;
const FOCUS_OPACITY = 0.1;
const PRESS_OPACITY = 0.1;
const DRAG_OPACITY = 0.16;

const LAYER_FADE_MS = 120;
const GROW_MS = 450;
/** Even the shortest tap shows its wave for this long before it fades. */
const MINIMUM_PRESS_MS = 150;
const WAVE_FADE_MS = 300;
const START_SIZE = 0.2;
const MAX_WAVES = 4;

interface Wave {
  origin: { readonly x: number; readonly y: number } | null;
  start: number;
  /** Infinity while the press lasts. */
  fadeStart: number;
}

/** Material 3's feedback over some content: a layer for hover, keyboard focus and dragging, and a wave for a press. */
export class RippleDrawable extends DrawableWrapper<{
  color: StatefulColor;
  cornerRadius: CornerRadius | null;
  radius: number | null;
  effect: PressEffect;
}> {
  declare readonly $props: RippleDrawableProps;

  #layer = { from: 0, to: 0, start: -Infinity };
  #waves: Wave[] = [];
  /** Null after a release, so that a press by keyboard starts in the middle. */
  #hotspot: Wave['origin'] = null;

  constructor(props?: RippleDrawableProps) {
    super({ color: 'onSurface', cornerRadius: null, radius: null, effect: 'ripple' });
    this.set(props);
  }

  /** Usually the color of the label; `'onSurface'` by default. The opacity of each state multiplies it. */
  get color(): StatefulColor {
    return this.shared.color;
  }
  set color(value: StatefulColor) {
    this.setShared('color', requireStatefulColor('color', value));
  }

  /** What lies beneath the feedback. */
  get content(): Drawable | null {
    return this.drawable;
  }
  set content(value: Drawable | null) {
    this.drawable = value;
  }

  /** Null, the default, follows the outline of the content. */
  get cornerRadius(): CornerRadius | null {
    return this.shared.cornerRadius;
  }
  set cornerRadius(value: CornerRadius | null) {
    this.setShared('cornerRadius', value === null ? null : requireCornerRadius(value));
  }

  /** Makes the feedback a circle of this radius in the middle of `hotspotBounds`, as around a check box. */
  get radius(): number | null {
    return this.shared.radius;
  }
  set radius(value: number | null) {
    this.setShared('radius', value === null ? null : requirePositive('radius', value));
  }

  /** `'flat'` shows each state as a plain layer, at once, and `'none'` shows only the content. `'ripple'` by default. */
  get effect(): PressEffect {
    return this.shared.effect;
  }
  set effect(value: PressEffect) {
    this.setShared('effect', requireOneOf('effect', value, ['ripple', 'flat', 'none']));
  }

  override get isStateful(): boolean {
    return true;
  }

  override get hasFocusStateSpecified(): boolean {
    return true;
  }

  override get canApplyTheme(): boolean {
    return super.canApplyTheme || typeof this.cornerRadius === 'string';
  }

  override get outline(): Outline {
    return this.content?.outline ?? this.#area;
  }

  override get dirtyBounds(): Readonly<Rect2i> {
    const { left, top, right, bottom } = this.#area;
    return super.dirtyBounds.clone().join(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom));
  }

  override setHotspot(x: number, y: number): void {
    super.setHotspot(x, y);
    this.#hotspot = { x, y };
    // An owner may report the press first and its place second.
    if (this.#heldWave) this.#heldWave.origin ??= this.#hotspot;
  }

  override setHotspotBounds(left: number, top: number, right: number, bottom: number): void {
    const old = this.hotspotBounds.clone();
    super.setHotspotBounds(left, top, right, bottom);
    const isShowing = this.#layer.to > 0 || this.#waves.length > 0;
    if (isShowing && !old.equals(this.hotspotBounds)) this.invalidateSelf();
  }

  override setVisible(visible: boolean, restart = false): boolean {
    if (!visible) this.jumpToCurrentState();
    return super.setVisible(visible, restart);
  }

  override jumpToCurrentState(): void {
    super.jumpToCurrentState();
    if (this.#waves.length === 0 && this.#layer.start === -Infinity) return;
    this.#layer.start = -Infinity;
    this.#waves = this.#heldWave ? [{ ...this.#heldWave, start: -Infinity }] : [];
    this.invalidateSelf();
  }

  override draw(canvas: Canvas): void {
    super.draw(canvas);
    if (this.effect === 'none') return;
    if (this.#waves.length === 0 && this.#layer.to === 0 && this.#layer.start === -Infinity) return;
    const now = this.clock.now();
    if (now >= this.#layer.start + LAYER_FADE_MS) this.#layer.start = -Infinity;
    this.#waves = this.#waves.filter((wave) => now < wave.fadeStart + WAVE_FADE_MS);

    const area = this.#area;
    const color = this.resolveColor(this.color);
    const opacity = this.#layerOpacity(now);
    if (opacity > 0) fillArea(canvas, area, this.#paint(color, opacity));
    for (const wave of this.#waves) this.#drawWave(canvas, wave, area, color, now);

    const isMoving = (wave: Wave): boolean => wave.fadeStart < Infinity || now < wave.start + GROW_MS;
    if (this.#layer.start > -Infinity || this.#waves.some(isMoving)) this.invalidateNextFrame();
  }

  protected override get colorsInUse(): readonly StatefulColor[] {
    return [this.color];
  }

  protected override onStateChange(state: readonly DrawableState[]): boolean {
    super.onStateChange(state);
    const opacity = layerOpacityFor(state);
    const isPressed = state.includes('enabled') && state.includes('pressed');
    const held = this.#heldWave;
    if (opacity === this.#layer.to && isPressed === (held !== undefined)) return false;

    const now = this.clock.now();
    if (opacity !== this.#layer.to) this.#layer = { from: this.#layerOpacity(now), to: opacity, start: now };
    if (isPressed && !held) {
      this.#waves = [...this.#waves.slice(1 - MAX_WAVES), { origin: this.#hotspot, start: now, fadeStart: Infinity }];
    } else if (held && !isPressed) {
      held.fadeStart = Math.max(now, held.start + MINIMUM_PRESS_MS);
      this.#hotspot = null;
    }
    const moves = this.effect === 'ripple' && this.callback && this.isVisible && !this.clock.prefersReducedMotion;
    if (!moves) this.jumpToCurrentState();
    return true;
  }

  get #heldWave(): Wave | undefined {
    return this.#waves.find((wave) => wave.fadeStart === Infinity);
  }

  get #area(): Outline {
    const { radius, cornerRadius } = this.shared;
    if (radius !== null) {
      const { left, top, width, height } = this.hotspotBounds;
      const [x, y] = [left + width / 2, top + height / 2];
      return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius, radius };
    }
    const outline = this.content?.outline;
    if (cornerRadius === null) return outline ?? outlineOf(this.bounds, 0);
    return outlineOf(outline ?? this.bounds, resolveRadii(cornerRadius, this, this.isMirrored));
  }

  #layerOpacity(now: number): number {
    const { from, to, start } = this.#layer;
    return lerp(from, to, clamp((now - start) / LAYER_FADE_MS, 0, 1));
  }

  #paint(color: Color, opacity: number): Paint {
    const paint = this.applyEffects(fillPaint(color));
    paint.alpha *= opacity;
    return paint;
  }

  #drawWave(canvas: Canvas, wave: Wave, area: Outline, color: Color, now: number): void {
    const paint = this.#paint(color, PRESS_OPACITY * (1 - clamp((now - wave.fadeStart) / WAVE_FADE_MS, 0, 1)));
    if (now >= wave.start + GROW_MS) return fillArea(canvas, area, paint);

    const { left, top, right, bottom } = area;
    const grown = Interpolators.standard(clamp((now - wave.start) / GROW_MS, 0, 1));
    const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
    const limits = this.hotspotBounds;
    // The press may be far from a circle, as on the label of a check box, so its wave starts in the middle.
    const origin = this.radius === null ? wave.origin : null;
    const x = origin ? clamp(origin.x, limits.left, limits.right) : middleX;
    const y = origin ? clamp(origin.y, limits.top, limits.bottom) : middleY;
    const fullRadius = this.radius ?? Math.hypot(right - left, bottom - top) / 2;
    canvas.save();
    canvas.clipRoundRect(left, top, right, bottom, area.radii ?? area.radius);
    canvas.drawCircle(lerp(x, middleX, grown), lerp(y, middleY, grown), fullRadius * lerp(START_SIZE, 1, grown), paint);
    canvas.restore();
  }
}

function layerOpacityFor(state: readonly DrawableState[]): number {
  if (!state.includes('enabled')) return 0;
  if (state.includes('dragged')) return DRAG_OPACITY;
  if (state.includes('focus_visible')) return FOCUS_OPACITY;
  return state.includes('hovered') ? HOVER_OPACITY : 0;
}

function fillArea(canvas: Canvas, { left, top, right, bottom, radius, radii }: Outline, paint: Paint): void {
  canvas.drawRoundRect(left, top, right, bottom, radii ?? radius, paint);
}
