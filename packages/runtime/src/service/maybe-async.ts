import type { MaybePromise } from "../descriptor/inferred-types.js";

// Code that answers at once is answered at once, so that replies keep their place among signals.

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/** Like `Promise.try(action).then(done).catch(failed)`, but synchronous when `action` is. */
export function attempt<T, R>(
  action: () => MaybePromise<T>,
  done: (value: T) => R,
  failed: (error: unknown) => R,
): MaybePromise<R> {
  const finish = (value: T): R => {
    try {
      return done(value);
    } catch (error) {
      return failed(error);
    }
  };
  let result: MaybePromise<T>;
  try {
    result = action();
    if (isThenable(result)) return Promise.resolve(result).then(finish, failed);
  } catch (error) {
    return failed(error);
  }
  return finish(result);
}

export function andThen<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

export function all<T>(values: readonly MaybePromise<T>[]): MaybePromise<T[]> {
  return values.some(isThenable) ? Promise.all(values.map((value) => Promise.resolve(value))) : (values as T[]);
}
