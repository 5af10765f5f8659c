import type { Box, Cat, Dog, OrderId, Outcome, UserId } from "./models.js";

export const petToText = (_pet: Cat | Dog): string => "pet";
export const describe = (dog: Dog): string => `late dog with ${dog.tricks}`;

export const numeral = <T extends number | bigint>(value: T): string => `#${value}`;
export const toId = <T extends UserId | OrderId>(value: string): T => value.toUpperCase() as T;
export const unbox = <T>(box: Box<T>): T => box.content;

export function stamp(value: Date): string;
export function stamp(value: boolean): string;
export function stamp(value: Date | boolean): string {
  return value instanceof Date ? value.toISOString().slice(0, 10) : value ? "Y" : "N";
}
export default function toMilliseconds(value: Date): number {
  return value.getTime();
}

// Used only where they are named.
export const formatPrice = (cents: number): string => `$${cents / 100}`;
export const trim = (value: string): string => value.trim();
export const parseJson = <T>(text: string): T => JSON.parse(text) as T;
export const isUserId = (value: string): value is UserId => value.startsWith("U");
export const show = (value: unknown): string => `shown ${String(value)}`;

// The target is the promise, the result or the error itself.
export const livesLater = async (cat: Promise<Cat>): Promise<number> => (await cat).lives;
export const outcomeOf = (cat: Cat): Outcome =>
  cat.lives > 0 ? { ok: true, value: cat.lives } : { ok: false, error: "gone" };
export const problemOf = (dog: Dog): Error | null => (dog.tricks > 0 ? null : new RangeError("untrained"));

// No candidates.
export const LIMIT = 3;
export const now = (): string => "now";
export const pad = (value: number, width: number): string => String(value).padStart(width);
export function bound(this: Dog, text: string): boolean {
  return text.length > this.tricks;
}
export class Formatter {
  static format(value: number): string {
    return `${value}!`;
  }
}
