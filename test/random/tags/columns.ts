// A column is one field of a row, with the tag that relates it to a field of a model.
import type { Draw } from "../draw.js";
import type { Scope } from "../link.js";

export interface Cell {
  row: unknown;
  model: unknown;
  /** A value of the row that must be refused, and the path below the field at which it is. */
  spoiled: { row: unknown; path: (string | number)[] };
}

export interface Column {
  row: string;
  model: string;
  /** What follows the key in the tag of the model's field. */
  tag: string;
  /** The way back cannot restore the row's value. */
  isOneWay?: boolean;
  sample(draw: Draw): Cell;
}

const DAY = 86_400_000;
const ITEMS = [
  { type: "number", of: (count: number) => count, text: String, json: (count: number) => count },
  { type: "bigint", of: BigInt, text: String, json: String },
  { type: "Date", of: (count: number) => new Date(count * DAY), text: isoOf, json: isoOf },
];

function isoOf(days: number): string {
  return new Date(days * DAY).toISOString();
}

const counts = (draw: Draw, least = 0) => draw.several(least, 3, () => draw.below(40_000) - 20_000);

function jsonColumn(models: Draw): Column {
  const { type, of, json } = models.pick(ITEMS);
  return {
    row: "string",
    model: `{ items: ${type}[]; /** @map - */ secret?: string }`,
    tag: " format=json",
    sample(draw) {
      const items = counts(draw);
      const spoiled = draw.oneIn(2)
        ? { row: "{", path: [] }
        : { row: JSON.stringify({ items: [...items.map((item) => json(item)), "x"] }), path: ["items", items.length] };
      return {
        row: JSON.stringify({ items: items.map((item) => json(item)) }),
        model: { items: items.map((item) => of(item)) },
        spoiled,
      };
    },
  };
}

function dateColumn(models: Draw): Column {
  const [format, length] = models.pick([
    ["date", 10],
    ["iso", 24],
  ] as const);
  const inSeconds = models.oneIn(2);
  return {
    row: "string",
    model: inSeconds ? "number" : "Date",
    tag: ` format=${format}${inSeconds ? " epoch=seconds" : ""}`,
    sample(draw) {
      const [days = 0] = counts(draw, 1);
      const model = inSeconds ? (days * DAY) / 1000 : new Date(days * DAY);
      return { row: isoOf(days).slice(0, length), model, spoiled: { row: "2023-02-30", path: [] } };
    },
  };
}

function separatedColumn(models: Draw): Column {
  const { type, of, text } = models.pick(ITEMS);
  const separator = models.pick([",", "|", " ; ", "\t"]);
  return {
    row: "string",
    model: `${type}[]`,
    tag: ` separator=${JSON.stringify(separator)}`,
    sample(draw) {
      const items = counts(draw);
      const texts = items.map((item) => text(item));
      return {
        row: texts.join(separator),
        model: items.map((item) => of(item)),
        spoiled: { row: [...texts, "x"].join(separator), path: [items.length] },
      };
    },
  };
}

function compactColumn(models: Draw): Column {
  const { type, of, text } = models.pick(ITEMS);
  return {
    row: "(string | null)[]",
    model: `${type}[]`,
    tag: ",compact",
    isOneWay: true,
    sample(draw) {
      const items = counts(draw);
      const row = items.flatMap((item) => (draw.oneIn(2) ? [null, text(item)] : [text(item)]));
      return { row, model: items.map((item) => of(item)), spoiled: { row: [...row, "x"], path: [row.length] } };
    },
  };
}

function pathColumn(models: Draw): Column {
  const { type, of, text } = models.pick(ITEMS);
  const link = (id: string) => ({ tag: { id } });
  return {
    row: "{ tag: { id: string } }[]",
    model: `${type}[]`,
    tag: ".tag.id",
    isOneWay: true,
    sample(draw) {
      const items = counts(draw);
      const row = items.map((item) => link(text(item)));
      return {
        row,
        model: items.map((item) => of(item)),
        spoiled: { row: [...row, link("x")], path: [row.length, "tag", "id"] },
      };
    },
  };
}

function valueObjectColumn(models: Draw, scope: Scope): Column {
  const { type, of, text } = models.pick(ITEMS);
  const name = scope.fresh("Held");
  const inObject = models.oneIn(2);
  scope.declare(`class ${name} {
    readonly value: ${type};
    private constructor(value: ${type}) { this.value = value; }
    static of(${inObject ? `{ value }: { value: ${type} }` : `value: ${type}`}): ${name} { return new ${name}(value); }
  }`);
  return {
    row: "string",
    model: name,
    tag: "",
    sample(draw) {
      const [item = 0] = counts(draw, 1);
      return { row: text(item), model: new draw.models[name](of(item)), spoiled: { row: "x", path: [] } };
    },
  };
}

export const COLUMNS = [jsonColumn, dateColumn, separatedColumn, compactColumn, pathColumn, valueObjectColumn];
