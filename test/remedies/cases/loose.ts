import { MAPPER_PATHS } from "../../support/project.js";
import type { Case } from "../case.js";

const mapper = (settings = "", from = "m.A") => ({
  "a.mapper.ts": `import type { Mapper } from "datamapper";
  import type * as m from "./models.js";
  export const aToB = { ${settings} destination: "out.ts" } satisfies Mapper<${from}, m.B>;`,
});
const adding = (keys: string) => ({ '"out.ts" }': `"out.ts", ${keys} }` });
const NOT_STRICT = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: false, module: "nodenext", types: [], paths: MAPPER_PATHS },
  }),
};
const ENVELOPE = `export interface A { id: string; attributes: { title: string; page_count: number } }
export interface B { id: string; title: string; pageCount?: number }`;

export const LOOSE: readonly Case[] = [
  {
    code: "lost-field",
    about: "a null that becomes a missing key without strictNullChecks",
    models: `export interface A { photo: string | null; bio: string | null }
    export interface B { photo?: string; bio?: string }`,
    files: NOT_STRICT,
    run: `convert({ photo: null, bio: "b" })`,
    remedies: [
      { offer: "on-null: keep", flags: "--on-null keep", gives: { photo: null, bio: "b" } },
      { offer: "on-null: throw", flags: "--on-null throw", gives: { bio: "b" } },
    ],
  },
  {
    code: "nullable-source",
    about: "a null for a required field without strictNullChecks",
    models: `export interface A { photo: string | null }
    export interface B { photo: string }`,
    command: "scan",
    files: { ...NOT_STRICT, ...mapper() },
    run: "convert({ photo: null })",
    remedies: [{ offer: 'onNull: "keep"', edit: adding('onNull: "keep"'), gives: { photo: null } }],
  },
  {
    code: "unmapped-target",
    about: "several fields that one nested object holds",
    models: ENVELOPE,
    command: "scan",
    files: mapper('unmappedOptional: "ignore",'),
    run: `convert({ id: "1", attributes: { title: "t", page_count: 2 } })`,
    remedies: [
      {
        offer: 'flatten it with from: { fields: { attributes: "..." } }',
        edit: adding('from: { fields: { attributes: "..." } }'),
        gives: { id: "1", title: "t", pageCount: 2 },
      },
      {
        offer: 'fields: { title: "attributes.title" }',
        edit: adding('fields: { title: "attributes.title" }'),
        gives: { id: "1", title: "t" },
      },
    ],
  },
  {
    code: "unmapped-target",
    about: "a required field that only-fields leaves out",
    models: `export interface A { id: number; name: string; secret: string }
    export interface B { id: number; name: string; secret?: string }`,
    command: "scan",
    files: mapper('onlyFields: ["id"],'),
    run: `convert({ id: 1, name: "ci", secret: "s" })`,
    remedies: [
      { offer: "add it to onlyFields", edit: { '["id"]': '["id", "name"]' }, gives: { id: 1, name: "ci" } },
      {
        offer: "add fields: { name: (a) => ... }",
        edit: adding("fields: { name: (a) => a.id }"),
        gives: { id: 1, name: "1" },
      },
    ],
  },
  {
    code: "leaked-field",
    about: "a hidden field in a value that is marked as-is",
    models: `export interface Key { name: string;
    /** @map - */
    secret?: string }
    export interface A { id: number; key: Key }
    export interface B { id: number; key?: { name: string } }`,
    command: "scan",
    files: mapper('fields: { key: ",as-is" },'),
    run: `convert({ id: 1, key: { name: "ci", secret: "s" } })`,
    remedies: [
      { offer: "remove as-is", edit: { 'fields: { key: ",as-is" },': "" }, gives: { id: 1, key: { name: "ci" } } },
      { offer: 'fields: { key: "-" }', edit: { '",as-is"': '"-"' }, gives: { id: 1 } },
    ],
  },
  {
    code: "bad-config",
    about: "a check beside trust",
    models: "export interface B { id: number }",
    command: "scan",
    files: mapper("trust: true, coerce: false,", "unknown"),
    run: `convert({ id: "1" })`,
    remedies: [
      { offer: "remove trust", edit: { "trust: true,": "" }, throws: "id" },
      { offer: "or coerce", edit: { "coerce: false,": "" }, gives: { id: "1" } },
    ],
  },
];
