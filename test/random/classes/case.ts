// A row goes into a class and back. The run may warn or refuse, but if it says nothing, the row has to be unchanged.
import assert from "node:assert/strict";
import { type Case, mapping, REFUSALS } from "../case.js";
import { freeze, holds } from "../checks.js";
import type { Draw } from "../draw.js";
import { drawEntity } from "./entity.js";
import { drawMoney } from "./money.js";
import type { Field } from "./parameters.js";

const field = (
  name: string,
  column: string,
  value: string | number,
  invented: string,
  type: string = typeof value,
): Field => ({
  name,
  type,
  column: { name: column, type: typeof value, value },
  invented,
});

const ID = field("id", "id", "stored id", '"new id"');
const STATE = [
  field("ownerName", "owner_name", "Ann", '"nobody"'),
  field("credit", "credit", 5, "0"),
  field("role", "role", "guest", '"admin"'),
];
const PRICE = field("price", "price", 12.5, "FREE", "Money");

export function classCase(draw: Draw): Case {
  const money = draw.oneIn(3) ? drawMoney(draw) : undefined;
  const fields = [ID, ...draw.some(1, 3, STATE), ...(money ? [PRICE] : [])];
  const entity = drawEntity(draw, fields);
  const columns = fields.map(({ column }) => column);
  // As a field of another model, the class can also be converted by its own methods.
  const nested = draw.oneIn(3);
  const declarations = [
    `interface CardRow { ${columns.map(({ name, type }) => `${name}: ${type}`).join("; ")} }`,
    ...(money ? [money.text, "const FREE: Money = Reflect.construct(Money, [0]);"] : []),
    entity.text,
    ...(nested ? ["interface WalletRow { card: CardRow }", "interface Wallet { card: Card }"] : []),
  ];
  const names = nested ? { from: "WalletRow", to: "Wallet" } : { from: "CardRow", to: "Card" };
  const card = Object.fromEntries(columns.map(({ name, value }) => [name, value]));
  const row = freeze(nested ? { card } : card);
  return {
    kind: "classes",
    source: declarations.map((text) => `export ${text}\n`).join(""),
    config: { options: [mapping(names, { name: "convert", inverse: true, inverseName: "invert", recursive: true })] },
    refusals: [...REFUSALS, "lost-field"],
    async check({ converters: { convert, invert }, warnings }, count) {
      if (warnings[0]) return count(`warned: ${warnings[0].code}`);
      count("silent classes");
      if (entity.hasDecoy || money?.hasDecoy) count("silent classes with a decoy");
      await holds("keeps a row in silence", row, () => assert.deepEqual(invert(convert(row)), row));
    },
  };
}
