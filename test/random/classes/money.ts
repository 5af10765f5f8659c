// A class around one number, with methods that keep the number and decoys that change it.
import type { Draw } from "../draw.js";

const PROPER = {
  statics: ["from", "of", "create", "fromNumber"].map(
    (name) => `static ${name}(amount: number): Money { return new Money(amount); }`,
  ),
  method: "toNumber(): number { return this.amount; }",
};

const DECOYS = [
  "static usd(cents: number): Money { return new Money(cents / 100); }",
  "static fromCents(cents: number): Money { return new Money(cents / 100); }",
  "static withTax(amount: number): Money { return new Money(amount * 1.2); }",
  "toCents(): number { return this.amount * 100; }",
  "toRounded(): number { return Math.round(this.amount); }",
];

export function drawMoney(draw: Draw): { text: string; hasDecoy: boolean } {
  const decoys = draw.some(0, 2, DECOYS);
  const members = [
    ...(draw.oneIn(2) ? ['readonly currency: string = "USD";'] : []),
    `${draw.pick(["public", "private", "protected"])} constructor(readonly amount: number) {}`,
    ...decoys,
    ...(draw.oneIn(4) ? [] : [draw.pick(PROPER.statics)]),
    ...(draw.oneIn(4) ? [] : [PROPER.method]),
  ];
  return { text: `class Money {\n${members.join("\n")}\n}`, hasDecoy: decoys.length > 0 };
}
