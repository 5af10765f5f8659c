// A class whose constructor takes every field of a row, with factories that keep the fields and decoys that do not.
import type { Draw } from "../draw.js";
import { type Field, type Parameters, parametersOf, STYLES } from "./parameters.js";

interface Factory {
  name: string;
  takes: Field[];
  /** A field that it takes and then changes. Only its name gives that away. */
  changes?: Field;
}

const PROPER_NAMES = ["restore", "from", "reconstitute", "hydrate", "fromRow"];

function decoysOf(draw: Draw, fields: Field[]): Factory[] {
  const [id, ...state] = fields as [Field, ...Field[]];
  const other = draw.pick(state);
  const without = (lost: Field) => fields.filter((field) => field !== lost);
  return [
    { name: "create", takes: without(draw.pick([id, other])) },
    { name: draw.pick(["make", "build", "of"]), takes: without(draw.pick(fields)) },
    { name: "createAdmin", takes: draw.pick([fields, without(other)]), changes: other },
    { name: "deleteById", takes: [id] },
    { name: "duplicate", takes: fields, changes: id },
  ];
}

function factory(draw: Draw, { name, takes, changes }: Factory, construction: Parameters): string {
  const { list, read } = parametersOf(draw.pick(STYLES), takes);
  const valueOf = (field: Field) => {
    if (!takes.includes(field)) return field.invented;
    return field === changes ? `${read(field)} && ${field.invented}` : read(field);
  };
  return `static ${name}(${list.join(", ")}): Card { return new Card(${construction.pass(valueOf)}); }`;
}

/** How the class keeps a field and shows it. */
function holder(draw: Draw, { name, type }: Field): { members: string; place: string } {
  const form = draw.pick(["readonly", "writable", "getter", "getter", "method"]);
  if (form === "readonly") return { members: `readonly ${name}: ${type};`, place: name };
  if (form === "writable") return { members: `${name}: ${type};`, place: name };
  const reader = form === "getter" ? `get ${name}` : `get${name[0]!.toUpperCase()}${name.slice(1)}`;
  return { members: `#${name}: ${type};\n${reader}(): ${type} { return this.#${name}; }`, place: `#${name}` };
}

/** The first field is the id. */
export function drawEntity(draw: Draw, fields: Field[]): { text: string; hasDecoy: boolean } {
  const construction = parametersOf(draw.pick(STYLES), fields);
  const holders = fields.map((field) => holder(draw, field));
  const stores = fields.map((field, index) => `this.${holders[index]!.place} = ${construction.read(field)};`);
  const decoys = draw.some(0, 3, decoysOf(draw, fields));
  const proper = draw.oneIn(3) ? [] : [{ name: draw.pick(PROPER_NAMES), takes: fields }];
  const factories = draw.oneIn(2) ? [...proper, ...decoys] : [...decoys, ...proper];
  const blanks = fields.map(({ column }) => `${column.name}: ${column.type === "string" ? '""' : 0}`);
  const methods = draw.oneIn(4) ? [`toRedacted(): CardRow { return { ${blanks.join(", ")} }; }`] : [];
  const members = [
    ...holders.map((each) => each.members),
    `${draw.pick(["public", "protected", "private"])} constructor(${construction.list.join(", ")}) { ${stores.join(" ")} }`,
    ...factories.map((each) => factory(draw, each, construction)),
    ...methods,
  ];
  return { text: `class Card {\n${members.join("\n")}\n}`, hasDecoy: decoys.length + methods.length > 0 };
}
