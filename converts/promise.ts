import { fieldAsync } from "./async.js";

/** Converts what a promise resolves to, once it does. A rejection goes on as it is. */
export function mapPromise<A, B>(
  convert: (value: A) => B | PromiseLike<B>,
  promise: PromiseLike<A>,
  fromPlace: string = "",
  toPlace: string = fromPlace,
): Promise<B> {
  return Promise.resolve(promise).then((value: A): Promise<B> => fieldAsync(convert, value, fromPlace, toPlace));
}
