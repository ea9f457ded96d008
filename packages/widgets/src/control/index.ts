export type { ButtonLook, ButtonVariant } from './button-look.ts';
export { Button, type ButtonProps } from './button.ts';
export { SeekBar, type SeekBarProps, type SliderEvents, type SliderProps } from './seek-bar.ts';
export type { ControlSize, IconInput } from './style.ts';
