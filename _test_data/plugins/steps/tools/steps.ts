import type { Lazy } from "../models.js";

export const force = <A, B>(lazy: Lazy<A>, convert: (value: A) => B): B => convert(lazy.read());
export const shout = (text: string): string => `${text.toUpperCase()}!`;
export const twice = <T>(value: T, change: (value: T) => T): T => change(change(value));

export async function lookUp(key: string, { table }: { table: string[] }): Promise<number | undefined | Error> {
  return key === "" ? undefined : table.includes(key) ? table.indexOf(key) : new Error("unknown key");
}
