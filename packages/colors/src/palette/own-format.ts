/** The value of `format` that marks Chromaview's own JSON. */
export const OWN_FORMAT = 'chromaview-palette';

/** The version that is written. Every earlier one must stay readable. */
export const OWN_VERSION = 1;
