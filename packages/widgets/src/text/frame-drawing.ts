import type { Canvas, Paint, Rect, TextLayout, TextLayoutOptions } from '@chromaview/core';
import { lerp } from '@chromaview/core/kit';
import type { FieldFrame } from './field-frame.ts';
import { isOutlined } from './field-style.ts';
import { paintFor } from './painting.ts';

/** Draws a frame around text in `viewport`. `align` is that of the text, which the hint stands in for if `isEmpty`. */
export function drawFrame(
  canvas: Canvas,
  frame: FieldFrame,
  viewport: Rect,
  isEmpty: boolean,
  align: TextLayoutOptions['align'],
): void {
  const { view, box, style, labelPlace } = frame;
  const { messageInset, messageGap } = style;
  const hintPaint = paintFor(view, style.hintColor);
  const labelPaint = paintFor(view, style.labelColor);
  const put = (text: TextLayout, fromStart: number, y: number, paint: Paint): void =>
    text.draw(canvas, frame.leftOf(fromStart, text.width), y, paint);

  drawBox(canvas, frame, labelPlace === 'floating' ? drawFloatingLabel(canvas, frame, viewport, labelPaint) : 0);
  drawIcon(canvas, frame, viewport);
  if (labelPlace === 'start') put(frame.line(view.label), frame.afterIcon, viewport.top, labelPaint);
  if (labelPlace === 'above') {
    const label = frame.cutLine(view.label, frame.labelStyle, Math.max(0, box.width - 2 * messageInset));
    label.draw(canvas, box.left + messageInset, view.padding.top, labelPaint);
  }
  if (frame.counter) {
    const counter = frame.line(frame.counter, frame.messageStyle);
    put(counter, box.width - messageInset - counter.width, box.bottom + messageGap, hintPaint);
  }
  if (frame.message) {
    const left = frame.leftOf(messageInset, frame.messageWidth(box.width));
    frame.messageLayout(box.width).draw(canvas, left, box.bottom + messageGap, paintFor(view, style.messageColor));
  }
  // A resting label has the place of these two.
  const fading = hintPaint.clone().set({ alpha: labelPlace === 'floating' ? frame.lift : 1 });
  if (fading.alpha === 0) return;
  const suffix = frame.line(frame.suffix);
  put(suffix, box.width - frame.afterSuffix - suffix.width, viewport.top, fading);
  if (!isEmpty) return;
  const maxLines = Math.max(1, Math.floor(viewport.height / frame.textStyle.lineHeight));
  const hint = frame.line(frame.hint, frame.textStyle, { width: viewport.width, align, maxLines, ellipsize: 'end' });
  hint.draw(canvas, viewport.left, viewport.top, fading);
}

/** Returns the width of the notch that the label needs in the outline. */
function drawFloatingLabel(canvas: Canvas, frame: FieldFrame, viewport: Rect, paint: Paint): number {
  const { box, lift, textStyle, labelStyle, beforeText } = frame;
  const { padding, labelGap } = frame.style;
  const mix = (resting: number, floating: number): number => lerp(resting, floating, lift);
  // Two sizes are rasterized, and the motion between them is a scaling of the larger.
  const style = lift === 1 ? labelStyle : textStyle;
  const scale = mix(textStyle.font.size, labelStyle.font.size) / style.font.size;
  const width = Math.max(0, mix(box.width - beforeText - frame.afterSuffix, box.width - 2 * padding) / scale);
  const label = frame.cutLine(frame.view.label, style, width);
  canvas.save();
  canvas.translate(frame.leftOf(mix(beforeText, padding), width * scale), mix(viewport.centerY, box.top));
  canvas.translate(0, mix((textStyle.lineHeight - viewport.height) / 2, 0));
  canvas.scale(scale);
  label.draw(canvas, 0, -label.height / 2, paint);
  canvas.restore();
  return lift * (label.width * scale + 2 * labelGap);
}

/** `notch` is the width of what is cut from the top edge. */
function drawBox(canvas: Canvas, frame: FieldFrame, notch: number): void {
  const { background, style } = frame;
  if (!background) return;
  const { left, top, right, bottom } = frame.box;
  if (!isOutlined(style)) return background.draw(canvas);
  const drawWithin = (from: number, upper: number, to: number): void => {
    canvas.save();
    canvas.clipRect(from, upper, to, bottom);
    background.draw(canvas);
    canvas.restore();
  };
  if (notch === 0) return drawWithin(left, top, right);
  const gap = Math.round(frame.leftOf(style.padding - style.labelGap, notch));
  const gapEnd = gap + Math.ceil(notch);
  drawWithin(left, top, gap);
  // Twice the border takes its soft edge away too.
  drawWithin(gap, top + 2 * Math.max(style.borderWidth, style.focusedBorderWidth), gapEnd);
  drawWithin(gapEnd, top, right);
}

function drawIcon(canvas: Canvas, frame: FieldFrame, viewport: Rect): void {
  const { icon } = frame;
  if (!icon) return;
  const { iconInset, iconSize, disabledIconAlpha } = frame.style;
  const left = frame.leftOf(iconInset, iconSize);
  const top = viewport.top + Math.round((frame.textStyle.lineHeight - iconSize) / 2);
  icon.setBounds(left, top, left + iconSize, top + iconSize);
  const count = frame.view.enabled ? canvas.save() : canvas.saveLayer(disabledIconAlpha);
  icon.draw(canvas);
  canvas.restoreToCount(count);
}
