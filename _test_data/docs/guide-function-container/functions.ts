import type { Maybe } from "./maybe.js";

export function mapMaybe<A, B>(from: Maybe<A>, convert: (value: A) => B): Maybe<B> {
  return from.map(convert);
}
