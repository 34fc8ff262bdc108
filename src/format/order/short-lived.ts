/**
 * Wraps a function that is a field. V8 would put a bare one on the old heap, from where it keeps
 * a finished document alive, and a run of many files would spend a tenth of its time collecting.
 */
export function shortLived<F extends (...args: never[]) => unknown>(callback: F): F {
  return callback;
}
