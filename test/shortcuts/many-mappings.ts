// A project of many mappings that bear on each other in every way that a partial build has to know of.

const pair = (name: string, from: string, to: string, imports = "") =>
  `${imports}export interface ${name} { ${from} }\nexport interface ${name}Dto { ${to} }\n`;
const importOf = (names: string, file: string) => `import type { ${names} } from "./${file}.js";\n`;
const mapper = (name: string, body: string, imports = "", models = `${name}, ${name}Dto`) =>
  `import type { Mapper } from "datamapper";\n${importOf(`${name}, ${name}Dto`, name.toLowerCase())}${imports}` +
  `export const mapper = { ${body} } satisfies Mapper<${models}>;\n`;
const tsconfig = (more: object) =>
  JSON.stringify({ compilerOptions: { strict: true, module: "nodenext", lib: ["es2022"], types: [], ...more } });

const LISTED = ["First", "Order", "Line", "Price", "Note", "View", "Pet", "Dog", "Stamp", "Cart", "Words", "Last"];
const config = (defaults: string, order = "") =>
  `conversion-functions: [src/functions.ts]\nscan: [src]\ndefaults: { recursive: true, ${defaults} }\noptions:\n${LISTED.map(
    (name) =>
      `  - { from: ${name}, to: ${name}Dto, destination: src/gen/${name.toLowerCase()}.ts, ${name === "Order" ? order : ""} }\n`,
  ).join("")}`;

const LINE = importOf("Line, LineDto", "line");
const PART = importOf("Part, PartDto", "part");
const USER = importOf("User, UserDto", "user");
const ID = 'import type { Id } from "ids";\n';
const NAMES = 'import { NAME } from "./names.js";\n';
const dog = (base: string, field: string) =>
  `import { Pet, type PetDto } from "./pet.js";\nexport class Dog ${base} { ${field} }\nexport interface DogDto extends PetDto { bark: string }\n`;
const pet = (more: string) => `export class Pet { name!: string; ${more} }\nexport interface PetDto { name: string }\n`;
const tagged = (flags: string, type: string) =>
  `/** @datamapper --to TagDto ${flags} */\n${pair("Tag", `n: ${type}`, "n: string")}`;

/** The texts that each source can have. It starts with the first. */
export const SOURCES: Record<string, readonly string[]> = {
  "src/first.ts": [
    pair("First", "a: string; password: string", "a: string"),
    pair("First", 'a: "z" | "y"; password: string', 'a: "y" | "z" | "x"'),
    pair("First", "a: Date; password: string", "a: string"),
    pair("First", "a: string", "a: string"),
  ],
  "src/order.ts": [
    pair("Order", "line: Line; part: Part", "line: LineDto; part: PartDto", LINE + PART),
    pair("Order", "line: Line[]; user: string", "line: LineDto[]; user: string", LINE + PART),
    pair("Order", "line: Readonly<Line>; part: Part", "line: LineDto; part: PartDto; extra?: 1", LINE + PART),
  ],
  "src/line.ts": [
    pair("Line", "n: string; password: string", "n: string"),
    pair("Line", "n: string; password: string", "n: number"),
    pair("Line", "n: string | null; password: string", "n: bigint"),
  ],
  "src/part.ts": [
    pair("Part", "n: number", "n: number"),
    pair("Part", "n: number", "n: string"),
    pair("Part", "n: number", "n: number; missing?: string"),
  ],
  "src/price.ts": [
    pair("Price", "\n/** @map func-to=money */\ncents: number", "cents: string"),
    pair("Price", "\n/** @map func-to=money */\ncents: number; at: Date", "cents: string; at: number"),
    pair("Price", "cents: number", "cents: string"),
  ],
  "src/note.ts": [
    pair("Note", "n: number", "n: string"),
    pair("Note", "n: boolean", "n: string"),
    pair("Note", "n: number", "n: string; unfilled?: string"),
    pair("Note", "n: Part", "n: PartDto", PART),
  ],
  "src/view.ts": [
    pair("View", "v: string", "v: string", PART),
    `${PART}export type View = Part;\nexport type ViewDto = PartDto;\n`,
    pair("View", "v: Part", "v: PartDto", PART),
  ],
  "src/pet.ts": [pet(""), pet("age!: number;")],
  "src/dog.ts": [dog("", "name!: string; bark!: string"), dog("extends Pet", "bark!: string")],
  "src/stamp.ts": [pair("Stamp", "at: Moment", "at: string"), pair("Stamp", "at: Moment[]", "at: string[]")],
  "src/cart.ts": [
    pair("Cart", "id: Id; user: User", "id: string; user: UserDto", ID + USER),
    pair("Cart", "id: Id; users: User[]", "id: string; users: UserDto[]", ID + USER),
    pair("Cart", "id: Id", "id: string", ID + USER),
  ],
  "src/words.ts": [
    pair("Words", 'by: Record<"y" | "z", number>', 'by: Record<"y" | "z", string>'),
    pair("Words", 'by: Record<"y" | "z", Date>', 'by: Record<"y" | "z", string>'),
    pair("Words", 'by: "y" | "z" | null', 'by: "y" | "z"'),
  ],
  "src/last.ts": [
    pair("Last", "a: string", "a: string"),
    pair("Last", "a: string", "a: Date"),
    pair("Last", "a: string", "a: Set<number>"),
    pair("Last", "a: string", "a: number"),
  ],
  "src/user.ts": [
    pair("User", "id: number; name: string", "id: string; name: string"),
    pair("User", "id: bigint; name: string", "id: string; name: string"),
    pair("User", "id: number; name: string; age: number", "id: string; name: string; age: number"),
  ],
  "src/user.mapper.ts": [
    mapper("User", 'name: "toUser"'),
    mapper("User", 'name: "asUser", inverse: true'),
    mapper("User", 'name: "toUser", fields: { name: async (from) => from.name }'),
    mapper("User", 'name: "toUser"', "", "UserDto, User"),
  ],
  "src/team.ts": [pair("Team", "n: number", "n: string"), pair("Team", "n: Date", "n: string")],
  "src/team.mapper.ts": [
    mapper("Team", "name: NAME", NAMES),
    mapper("Team", "name: NAME, after: (to) => to", NAMES),
    mapper("Team", 'name: NAME, fields: { n: "n,func-to=money" }', NAMES),
  ],
  "src/names.ts": ['export const NAME = "toTeam";\n', 'export const NAME = "teamOf";\n'],
  "src/tag.ts": [tagged("", "number"), tagged("--inverse", "number"), tagged("", "Date")],
  "src/unrelated.ts": [
    "export const a = 1;\n",
    "export const a = 2;\n",
    "export const b = 3;\n",
    "export interface Note { other: 1 }\n",
    'export {};\ndeclare module "./line.js" { interface Line { added: 1 } interface LineDto { added: 1 } }\n',
    mapper("Part", 'name: "toPart"'),
  ],
};

const FUNCTIONS = "export const money = (cents: number): string => (cents / 100).toFixed(2);\n";

/** The same for the files that bear on every destination. */
export const SETTINGS: Record<string, readonly string[]> = {
  "package.json": ['{"type":"module"}', '{"type":"module","dependencies":{"datamapper":"*"}}'],
  "tsconfig.json": [tsconfig({}), tsconfig({ module: "preserve" }), tsconfig({ exactOptionalPropertyTypes: true })],
  "datamapper.config.yaml": [config(""), config("ignore-fields: [password]"), config("", "inverse: true")],
  "src/functions.ts": [
    FUNCTIONS,
    `${FUNCTIONS}export const flag = (from: boolean): string => (from ? "y" : "n");\n`,
    `${FUNCTIONS}export * as last from "./gen/last.js";\n`,
  ],
  // Only the cart imports this package, and the stamp uses its global.
  "node_modules/ids/index.d.ts": [
    "export type Id = number;\ndeclare global { type Moment = Date }\n",
    "export type Id = bigint;\ndeclare global { type Moment = number }\n",
  ],
};
