import type { Case, Remedy } from "../case.js";
import { PLAIN } from "./projects.js";

const INVERSE = { run: `convertBToA({ n: "1" })`, gives: { n: 1 } };
const TAG = "/** @datamapper --to B -d out.ts */";

/** A case of faulty flags. Each remedy is its offer and the flags that follow it. */
function flagged(flags: string, ...remedies: [offer: string, flags: string, rest?: Partial<Remedy>][]): Case {
  return {
    code: "bad-usage",
    about: flags,
    ...PLAIN,
    flags,
    remedies: remedies.map(([offer, mended, rest]) => ({ offer, edit: { [flags]: mended }, ...rest })),
  };
}

export const COMMANDS: readonly Case[] = [
  {
    code: "bad-usage",
    about: "a misspelled flag",
    ...PLAIN,
    flags: "--invers",
    remedies: [
      {
        offer: "did you mean --inverse?",
        edit: { "--invers": "--inverse" },
        run: `convertBToA({ n: "1" })`,
        gives: { n: 1 },
      },
    ],
  },
  {
    code: "bad-usage",
    about: "no target",
    ...PLAIN,
    command: "--from A -d out.ts",
    remedies: [{ offer: "name the model to convert to", flags: "--to B" }],
  },
  {
    code: "bad-usage",
    about: "a config and a mapping's flag",
    ...PLAIN,
    mappings: ["{ from: A, to: B }"],
    flags: "--inverse",
    run: `convertBToA({ n: "1" })`,
    gives: { n: 1 },
    remedies: [
      {
        offer: "put the mapping's options in the config file",
        edit: { "--inverse": "", "to: B": "to: B, inverse: true" },
      },
      { offer: "leave out -c to run one mapping from flags", edit: { "-c config.yaml": "--from A --to B -d out.ts" } },
    ],
  },

  flagged("--frobnicate", ["run datamapper --help for the list of flags", "--inverse", INVERSE]),
  flagged("--name toB --name asB", ["keep one of them", "--name toB", { run: "toB({ n: 1 })" }]),
  flagged("--watch", ["leave out one of the two", ""]),
  flagged("--name 2b", [
    "use letters, digits, _ and $, and start with a letter",
    "--name toB",
    { run: "toB({ n: 1 })" },
  ]),
  flagged("--name class", ["choose another name", "--name toB", { run: "toB({ n: 1 })" }]),
  flagged("--max-depth lots", ["write a whole number in digits, such as 100", "--max-depth 100"]),
  flagged("--on-null never", ["write one of", "--on-null throw"]),
  flagged(
    "--tsconfig missing.json",
    ["correct the path", "--tsconfig tsconfig.json"],
    ["leave it out to use the nearest tsconfig.json", ""],
  ),
  {
    code: "bad-usage",
    about: "two values after one flag",
    models: `export interface A { n: number; x?: number; y?: number }
    export interface B { n: string; x?: number; y?: number }`,
    flags: "--ignore-fields x y",
    remedies: [
      {
        offer: "repeat the flag for more",
        edit: { "x y": "x --ignore-fields y" },
        run: "convert({ n: 1, x: 2, y: 3 })",
        gives: { n: "1" },
      },
    ],
  },
  {
    code: "bad-usage",
    about: "a pair without =",
    models: `export interface A { state: "open" | "shut" }
    export interface B { state: "open" | "closed" }`,
    flags: "--enum-map shut:closed",
    remedies: [
      {
        offer: "put = between the two names",
        edit: { "shut:closed": "shut=closed" },
        run: `convert({ state: "shut" })`,
        gives: { state: "closed" },
      },
    ],
  },
  {
    code: "bad-usage",
    about: "a destination that is no TypeScript file",
    ...PLAIN,
    command: "--from A --to B -d out.js",
    remedies: [{ offer: "name a file that ends in .ts", edit: { "out.js": "out.ts" } }],
  },
  {
    code: "bad-usage",
    about: "a config without -c",
    ...PLAIN,
    mappings: ["{ from: A, to: B }"],
    command: "config.yaml",
    remedies: [{ offer: "write -c config.yaml", edit: { "config.yaml": "-c config.yaml" } }],
  },
  {
    code: "bad-usage",
    about: "no mapping",
    ...PLAIN,
    command: "",
    remedies: [{ offer: "run datamapper --from User --to UserDto", flags: "--from A --to B", output: "a-to-b.gen.ts" }],
  },
  {
    code: "bad-usage",
    about: "a misspelled command",
    ...PLAIN,
    models: `${TAG}\n${PLAIN.models}`,
    command: "scna",
    remedies: [{ offer: "did you mean scan?", edit: { scna: "scan" } }],
  },
  {
    code: "bad-usage",
    about: "a scan with a mapping's flag",
    ...PLAIN,
    ...INVERSE,
    models: `${TAG}\n${PLAIN.models}`,
    command: "scan --inverse",
    remedies: [
      {
        offer: "put a mapping's flags in its @datamapper tag",
        edit: { "scan --inverse": "scan", "--to B": "--to B --inverse" },
      },
      {
        offer: "under defaults in the config",
        edit: { "scan --inverse": "scan" },
        files: { "datamapper.config.yaml": "defaults: { inverse: true }" },
      },
    ],
  },
  {
    code: "bad-usage",
    about: "a scan of nothing",
    ...PLAIN,
    models: `${TAG}\n${PLAIN.models}`,
    command: "scan ./modles.ts",
    remedies: [{ offer: "name a TypeScript file, a directory or a glob that exists", edit: { modles: "models" } }],
  },
  {
    code: "bad-usage",
    about: "a scan that finds no tag",
    ...PLAIN,
    command: "scan",
    remedies: [
      {
        offer: "write /** @datamapper --to UserDto */ above a model",
        edit: { "export interface A": "/** @datamapper --to B */\nexport interface A" },
        output: "a-to-b.gen.ts",
      },
      { offer: "run datamapper --from User --to UserDto", edit: { scan: "--from A --to B" }, output: "a-to-b.gen.ts" },
    ],
  },
  {
    code: "bad-usage",
    about: "a @datamapper tag on a statement",
    ...PLAIN,
    models: `${TAG}\nvoid 0;\n${PLAIN.models}`,
    command: "scan",
    remedies: [{ offer: "put the comment right above an exported interface", edit: { "void 0;\n": "" } }],
  },
  {
    code: "bad-usage",
    about: "prose in a @datamapper tag",
    ...PLAIN,
    models: `/** @datamapper --to B -d out.ts please */\n${PLAIN.models}`,
    command: "scan",
    remedies: [{ offer: "write only flags after @datamapper", edit: { " please": "" } }],
  },
  {
    code: "bad-usage",
    about: "a run's flag in a @datamapper tag",
    ...PLAIN,
    models: `/** @datamapper --to B -d out.ts --tsconfig tsconfig.json */\n${PLAIN.models}`,
    command: "scan",
    remedies: [
      {
        offer: "move it to the command line",
        edit: { " --tsconfig tsconfig.json": "" },
        flags: "--tsconfig tsconfig.json",
      },
    ],
  },
];
