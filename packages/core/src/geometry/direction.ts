/** Which way views and text run: left to right, or right to left. */
export type LayoutDirection = 'ltr' | 'rtl';
