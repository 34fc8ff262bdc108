/** What went wrong. Codes are stable; messages may be reworded. */
export type ErrorCode =
  | 'syntax'
  | 'undeclared-prefix'
  | 'conflict-marker'
  | 'wrong-format'
  | 'encoding'
  | 'has-comments'
  | 'too-deep'
  | 'too-large'
  | 'too-complex'
  | 'invalid-input'
  | 'invalid-option'
  | 'invalid-term'
  | 'cannot-merge'
  | 'verification';

/** A place in the input. Both numbers start at 1, and columns count code points. */
export interface Location {
  line: number;
  column: number;
  /** The text of that line. */
  sourceLine: string;
}

/** The one error class of the library. Only errors in the input text have a location. */
export class PrttlError extends Error {
  override readonly name = 'PrttlError';
  readonly code: ErrorCode;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly sourceLine: string | undefined;

  constructor(code: ErrorCode, message: string, location?: Location) {
    super(message);
    this.code = code;
    this.line = location?.line;
    this.column = location?.column;
    this.sourceLine = location?.sourceLine;
  }
}

/** Something the caller should know about a result that is correct. */
export interface Warning {
  code:
    | 'prefix-renamed'
    | 'prefix-clash'
    | 'comments-removed'
    | 'comment-dropped'
    | 'comment-carried'
    | 'namespace-moved'
    | 'unresolved-name'
    | 'converted-encoding'
    | 'ill-formed-literal'
    | 'conflict-in-string'
    | 'torn-title'
    | 'parted-note'
    | 'emptied-section'
    | 'licence-on-top'
    | 'newer-syntax'
    | 'merged-values'
    | 'carried-over'
    | 'other-subject'
    | 'brought-back'
    | 'stands-twice'
    | 'raw-save'
    | 'side-effects'
    | 'side-effects-reverted'
    | 'damaged'
    | 'maybe-dropped'
    | 'not-taken'
    | 'label-clash'
    | 'stale-reference'
    | 'stale-annotation';
  message: string;
  /** What the message only counts, in full. */
  detail?: string;
  line?: number;
  column?: number;
}

export type Warn = (warning: Warning) => void;

/** Starts the message of any error in reading an input with the name of that input. */
export function blaming<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof PrttlError) error.message = `${name}: ${error.message}`;
    throw error;
  }
}
