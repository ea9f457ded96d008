export { ChannelSlider, type ChannelSliderProps, type ColorChannel } from './channel-slider.ts';
export { ChromaPlane, type ChromaPlaneProps } from './chroma-plane.ts';
export type { ColorControl, ColorControlProps, ColorEditProps } from './color-control.ts';
export type { PickerModel } from './color-models.ts';
export { ColorPicker, type ColorPickerEvents, type ColorPickerProps } from './color-picker.ts';
export { ColorSwatch, type ColorSwatchProps } from './color-swatch.ts';
export { HueRing } from './hue-ring.ts';
