import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from "neverthrow";
import type { Ref, Ring, RingDto } from "./models.js";

export class Missing extends Error {}

export async function nameOf({ id }: Ref): Promise<string | Missing> {
  if (id === 0) throw new RangeError("no id");
  return id < 0 ? new Missing(`nobody has ${id}`) : `user ${id}`;
}
export const parseFlag = (text: string): { ok: true; value: boolean } | { ok: false; error: { code: number } } =>
  text === "?" ? { ok: false, error: { code: 7 } } : { ok: true, value: text === "y" };
export const parseCount = (text: string): Result<number, string> => (text === "?" ? err("no count") : ok(text.length));
export const parseBig = (text: string): ResultAsync<bigint, string> =>
  text === "?" ? errAsync("no big") : okAsync(BigInt(text));
export const ageOf = async ({ id }: Ref): Promise<number | undefined> => (id > 0 ? id * 10 : undefined);
export const weigh = (flag: boolean): number | Promise<number> => (flag ? 1 : Promise.resolve(2));
export async function count(_to: RingDto, _from: Ring, context: { rings: number }): Promise<void> {
  context.rings++;
}
