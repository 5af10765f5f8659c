import type { Money, Size, Weight } from "./models.js";

export const formatMoney = (money: Money): string => String(money.cents);
export const pad = (value: number, width: number): string => String(value).padStart(width);
export const parseAny = (text: string) => JSON.parse(text);
export const metresOf = (size: Size): number => size.metres;
export const checkSize = (size: Size): { ok: true; value: boolean } | { ok: false } => ({
  ok: true,
  value: size.metres > 0,
});
export const gramsOf = (weight: Weight): number => weight.grams;
export const isHeavy = (weight: Weight): boolean => weight.grams > 1000;
export const formatDate = (date: Date, context: { locale: string }): string => date.toLocaleString(context.locale);
export const formatCount = (count: bigint, context: { locale: number }): string => `${count}${context.locale}`;
