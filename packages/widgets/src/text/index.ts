export { TextView, type TextViewProps } from './text-view.ts';
