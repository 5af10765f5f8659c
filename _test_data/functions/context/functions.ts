import type { Money, Note } from "./models.js";

export interface Pricing {
  currency: string;
}
interface Hidden {
  unit: string;
}

export const formatMoney = ({ cents }: Money, { currency }: Pricing): string => `${cents} ${currency}`;
export const formatDate = (date: Date, context: { offset: number }): string => String(date.getTime() + context.offset);
export function measure(value: number, context: Hidden): string;
export function measure(value: bigint, context: Pricing): string;
export function measure(value: number | bigint, context: Hidden | Pricing): string {
  return `${value}${typeof value === "number" ? (context as Hidden).unit : (context as Pricing).currency}`;
}
export const lookUp = <C extends { codes: string[] }>(code: string, context: C): number => context.codes.indexOf(code);
export const formatFlag = (flag: boolean, options: { yes: string } = { yes: "yes" }): string =>
  flag ? options.yes : "no";

export const noteToText = (note: Note | null): string => note?.text ?? "none";
export const noteToLength = (note: Note): number | null => note.text.length || null;
