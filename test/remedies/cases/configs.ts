import type { Case, Remedy } from "../case.js";
import { PLAIN } from "./projects.js";

const PAIR = "from: A, to: B, destination: out.ts";
const OPTIONS = `options: [{ ${PAIR} }]`;
const INVERSE = { run: `convertBToA({ n: "1" })`, gives: { n: 1 } };
const HASHED = { functions: "export const hashed = (n: number): string => `#${n}`;", gives: { n: "#1" } };
const ACCENTED = `options: [{ from: A, to: B, destination: café.ts }]`;

type Mending = [offer: string, old: string, replacement: string, rest?: Partial<Remedy>];

/** A case of a faulty config. Each remedy is its offer and one replacement. */
function written(about: string, config: string, ...remedies: Mending[]): Case {
  const file = config.startsWith("{") ? "config.json" : config.startsWith("export ") ? "config.mjs" : "config.yaml";
  return {
    code: "bad-config",
    about,
    ...PLAIN,
    files: { [file]: config },
    command: `-c ${file}`,
    remedies: remedies.map(([offer, old, replacement, rest]) => ({ offer, edit: { [old]: replacement }, ...rest })),
  };
}

/** The same, for a config of one mapping with these further keys. */
function keyed(keys: string, ...remedies: Mending[]): Case {
  return written(keys, `options: [{ ${PAIR}, ${keys} }]`, ...remedies);
}

export const CONFIGS: readonly Case[] = [
  {
    code: "bad-config",
    about: "a misspelled key",
    ...PLAIN,
    mappings: ["{ from: A, to: B, invers: true }"],
    remedies: [
      {
        offer: "did you mean inverse?",
        edit: { "invers:": "inverse:" },
        run: `convertBToA({ n: "1" })`,
        gives: { n: 1 },
      },
    ],
  },

  keyed("colour: red", ["remove it", ", colour: red", ""]),
  keyed("inverse: true, Inverse: false", ["keep one of the two", ", Inverse: false", "", INVERSE]),
  keyed("inverse: maybe", ["write true", "maybe", "true", INVERSE], ["yes", "maybe", "yes", INVERSE]),
  keyed("name: ", ["give it one", "name: ", "name: toB", { run: "toB({ n: 1 })" }], ["leave it out", ", name: ", ""]),
  keyed("name: [toB]", ["give it one value", "[toB]", "toB", { run: "toB({ n: 1 })" }]),
  keyed("name: map{From}", ["quote a name that has braces", "map{From}", '"map{From}"', { run: "mapA({ n: 1 })" }]),
  keyed("name: !toB x", ["remove it", "!toB ", "", { run: "x({ n: 1 })" }]),
  keyed("<<: inverse", [
    "give it the alias of a map",
    "options: [{ from: A, to: B, destination: out.ts, <<: inverse",
    `presets: { both: &both { inverse: true } }\noptions: [{ ${PAIR}, <<: *both`,
    INVERSE,
  ]),
  keyed("from-source: ./models.ts", [
    "write it as from: { source: ... }",
    `${PAIR}, from-source: ./models.ts`,
    "from: { name: A, source: ./models.ts }, to: B, destination: out.ts",
  ]),
  keyed(
    "conversion-functions: ./functions.ts",
    ["write it as cf", "conversion-functions", "cf", HASHED],
    [
      "move it to the top",
      ", conversion-functions: ./functions.ts }]",
      " }]\nconversion-functions: ./functions.ts",
      HASHED,
    ],
  ),
  keyed("tsconfig: tsconfig.json", [
    "move it: tsconfig belongs",
    ", tsconfig: tsconfig.json }]",
    " }]\ntsconfig: tsconfig.json",
  ]),
  keyed("cf: [{ alias: mine }]", [
    "add one, as in source:",
    "alias: mine",
    "alias: mine, source: ./functions.ts",
    HASHED,
  ]),
  keyed("cf: ./funtcions.ts", ["name a TypeScript file", "funtcions", "functions", HASHED]),
  keyed("cf: @cwd/functions.ts", [
    "quote a value that starts with @",
    "@cwd/functions.ts",
    '"@cwd/functions.ts"',
    HASHED,
  ]),
  keyed('cf: ".\\my\\functions.ts"', [
    "write paths with forward slashes",
    ".\\my\\functions.ts",
    "./my/functions.ts",
    { files: { "my/functions.ts": HASHED.functions }, gives: HASHED.gives },
  ]),
  keyed("cf: ./functions.ts, after: finish()", [
    "write name or alias.name",
    "finish()",
    "finish",
    { functions: `export const finish = (to: B): B => ({ n: to.n + "!" });`, gives: { n: "1!" } },
  ]),
  written("cf at the top", `cf: ./functions.ts\n${OPTIONS}`, [
    "write it as conversion-functions",
    "cf:",
    "conversion-functions:",
    HASHED,
  ]),
  written(
    "a mapping's key at the top",
    `inverse: true\n${OPTIONS}`,
    ["belongs in a mapping", "inverse: true\noptions: [{", "options: [{ inverse: true,", INVERSE],
    ["under defaults", "inverse: true", "defaults: { inverse: true }", INVERSE],
  ),
  written("a list at the top", `- { ${PAIR} }`, ["list the mappings under the key options", "- {", "options:\n  - {"]),
  written("no mappings", "options: []", ["list at least one", "[]", `[{ ${PAIR} }]`]),
  written("a mapping as text", `options:\n  - A to B\n  - { from: B, to: A, destination: two.ts }`, [
    "write it as - { from: User, to: UserDto }",
    "A to B",
    `{ ${PAIR} }`,
  ]),
  written("defaults as text", `defaults: inverse\n${OPTIONS}`, [
    "such as { inverse: true }",
    "inverse",
    "{ inverse: true }",
    INVERSE,
  ]),
  written("presets as a list", `presets: [{ inverse: true }]\n${OPTIONS}`, [
    "as in { both: { inverse: true } }",
    "[{ inverse: true }]\noptions: [{",
    "{ both: { inverse: true } }\noptions: [{ use: both,",
    INVERSE,
  ]),
  written(
    "a preset that uses another",
    `presets: { both: { inverse: true }, all: { use: both, with-slice: true } }\noptions: [{ use: all, ${PAIR} }]`,
    [
      "list them all in the mapping's use",
      "use: both, with-slice: true } }\noptions: [{ use: all",
      "with-slice: true } }\noptions: [{ use: [both, all]",
      { run: `convertBSliceToASlice([{ n: "1" }])`, gives: [{ n: 1 }] },
    ],
  ),
  written("two documents", `${OPTIONS}\n---\ndefaults: { inverse: true }`, [
    "remove the --- and join the two",
    "---\n",
    "",
    INVERSE,
  ]),
  written("a tab", `options:\n\t- { ${PAIR} }`, ["indent with spaces, not tabs", "\t", "  "]),
  written("an open bracket", `options: [{ ${PAIR} ]`, ["check the indentation, quotes and brackets", " ]", " }]"]),
  written("a nullable model without quotes", "options: [{ from: A, to: *B, destination: out.ts }]", [
    "quote it",
    "*B",
    '"*B"',
  ]),
  written("a missing comma in JSON", `{ "options": [{ "from": "A" "to": "B", "destination": "out.ts" }] }`, [
    "check the commas, quotes and brackets",
    '"A" ',
    '"A", ',
  ]),
  written(
    "a module without a default export",
    `export const config = { options: [{ from: "A", to: "B", destination: "out.ts" }] };`,
    ["write export default", "export const config =", "export default"],
  ),
  written("a module that throws", `export default { options: [{ from: A, to: "B", destination: "out.ts" }] };`, [
    "correct the code",
    "from: A",
    'from: "A"',
  ]),
  written(
    "a class in a module",
    `export default { options: [{ from: class A {}, to: "B", destination: "out.ts" }] };`,
    ["named by strings", "class A {}", '"A"'],
  ),
  {
    code: "bad-config",
    about: "a config that does not exist",
    ...PLAIN,
    mappings: ["{ from: A, to: B }"],
    command: "-c confg.yaml",
    remedies: [{ offer: "give -c the path of a readable config file", edit: { confg: "config" } }],
  },
  {
    code: "bad-config",
    about: "two configs",
    ...PLAIN,
    command: "",
    files: { "datamapper.config.yaml": OPTIONS, "datamapper.config.json": "{}" },
    remedies: [
      { offer: "remove one of the two", files: { "datamapper.config.json": null } },
      { offer: "choose one with -c", flags: "-c datamapper.config.yaml" },
    ],
  },
  {
    code: "bad-config",
    about: "a config in another encoding",
    ...PLAIN,
    command: "-c config.yaml",
    files: { "config.yaml": ACCENTED },
    latin1: "config.yaml",
    remedies: [{ offer: "save the config as UTF-8", files: { "config.yaml": ACCENTED }, output: "café.ts" }],
  },
];
