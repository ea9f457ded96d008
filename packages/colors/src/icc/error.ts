/** Why a profile was refused. `'unsupported'` is a version other than 2 to 4, such as iccMAX. */
export type IccProfileErrorCode = 'lut' | 'cmyk' | 'named' | 'unsupported' | 'damaged' | 'too-large';

/** Thrown for a profile that cannot be read. The message is fit to show to users. */
export class IccProfileError extends Error {
  /** Tells it from other errors where `instanceof` cannot, as across workers. */
  override readonly name = 'IccProfileError';
  /** Why the profile was refused. */
  readonly code: IccProfileErrorCode;

  constructor(code: IccProfileErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function damaged(problem: string, options?: ErrorOptions): IccProfileError {
  return new IccProfileError('damaged', `The ICC profile is damaged: ${problem}`, options);
}
