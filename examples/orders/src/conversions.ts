import type { Money } from "./domain/money.js";

const PRICE: RegExp = /^(-?\d{1,12})\.(\d\d) ([A-Z]{3})$/;

export function formatMoney(money: Money): string {
  return `${(money.cents / 100).toFixed(2)} ${money.currency}`;
}

/** A conversion may fail by returning an Error, or by throwing. The converter adds the place in the data. */
export function parseMoney(text: string): Money | Error {
  const match: RegExpExecArray | null = PRICE.exec(text);
  if (match === null) return new Error(`"${text}" is not a price such as "12.50 EUR"`);
  const [, units, cents, currency] = match;
  return { cents: Number(units + cents), currency };
}
