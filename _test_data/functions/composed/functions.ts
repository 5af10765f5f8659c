import type { Crate, Maybe } from "./models.js";

export const double = (value: number): number => value * 2;
export const parse = (text: string): unknown => JSON.parse(text);
export const unpack = <T>(crate: Crate<T>): T[] => crate.all();
export const mapMaybe = <A, B>(from: Maybe<A>, convert: (value: A) => B): Maybe<B> => from.map(convert);
