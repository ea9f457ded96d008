export { Font, type FontMetrics, type FontOptions, type TextMeasurer } from '../graphics/font.ts';
