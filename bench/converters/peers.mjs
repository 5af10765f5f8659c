// Prints each peer's program for a workload, so that every model has code of its own, as in an application.
import { KINDS, withNested } from "./workloads.mjs";

/** @import { Field, Kind, Model, Workload } from "./workloads.mjs" */

/** @type {(kind: Kind, value: string) => string} */
const plain = (kind, value) => KINDS[kind].plain.replace("$", value);
/** @type {(fields: Field[], print: (field: Field) => string) => string} */
const list = (fields, print) => fields.map(print).join(",\n");

/** @type {(head: string, declare: (model: Model) => string, converter: (name: string) => string) => (workload: Workload) => string} */
const program =
  (head, declare, converter) =>
  ({ models }) =>
    [head, ...withNested(models).map(declare), `export default [${models.map(({ name }) => converter(name))}];`].join(
      "\n",
    );

const handWritten = program(
  "",
  ({ name, fields }) =>
    `function to${name}(row) { return { ${list(fields, ({ from, to, kind, items }) => `${to}: ${items ? `row.${from}.map(to${items.name})` : plain(kind, `row.${from}`)}`)} }; }`,
  (name) => `to${name}`,
);

/** @type {Record<Kind, string>} */
const SCHEMAS = {
  string: "z.string()",
  number: "z.number()",
  boolean: "z.boolean()",
  parseDate: "z.coerce.date()",
  printDate: "z.date()",
  parseNumber: "z.coerce.number()",
  printNumber: "z.number()",
  parseBigint: "z.coerce.bigint()",
  printBigint: "z.bigint()",
};

/** One transform a model renames and prints, where there is anything to do. @type {(model: Model) => string} */
const schemaOf = ({ name, fields }) => {
  const shape = list(fields, ({ from, kind, items }) => `${from}: ${items ? `z.array(${items.name})` : SCHEMAS[kind]}`);
  const result = list(
    fields,
    ({ from, to, kind }) => `${to}: ${kind?.startsWith("print") ? plain(kind, `row.${from}`) : `row.${from}`}`,
  );
  const isDone = fields.every(({ from, to, kind }) => from === to && !kind?.startsWith("print"));
  return `const ${name} = z.object({ ${shape} })${isDone ? "" : `.transform((row) => ({ ${result} }))`};`;
};

const ZOD = 'import * as z from "zod";';
const zod = program(ZOD, schemaOf, (name) => `(row) => ${name}.parse(row)`);
// With `strict`, a schema that cannot be compiled throws, and is not timed as if it were.
const zodCompiled = program(
  ZOD,
  (model) => `${schemaOf(model)}\nconst compiled${model.name} = z.compile(${model.name}, { strict: true });`,
  (name) => `(row) => compiled${name}.parse(row)`,
);

/** @type {Partial<Record<Kind, string>>} */
const ARK_TYPES = {
  string: '"string"',
  number: '"number"',
  boolean: '"boolean"',
  parseDate: '"string.date.iso.parse"',
  parseNumber: '"string.numeric.parse"',
};

const arkType = program(
  'import { type } from "arktype";',
  ({ name, fields }) => {
    const shape = `type({ ${list(fields, ({ from, kind }) => `${from}: ${ARK_TYPES[kind]}`)} })`;
    const renamed = `.pipe((row) => ({ ${list(fields, ({ from, to }) => `${to}: row.${from}`)} }))`;
    return `const ${name} = ${shape}${fields.every(({ from, to }) => from === to) ? "" : renamed};`;
  },
  (name) => `(row) => ${name}.assert(row)`,
);

const automapper = program(
  `import { createMap, createMapper, forMember, mapFrom, mapWith } from "@automapper/core";
import { pojos } from "@automapper/pojos";
const mapper = createMapper({ strategyInitializer: pojos() });`,
  ({ name, fields }) =>
    `createMap(mapper, "${name}Row", "${name}", ${list(fields, ({ from, to, kind, items }) => {
      const member = items
        ? `mapWith("${items.name}", "${items.name}Row", (row) => row.${from})`
        : `mapFrom((row) => ${plain(kind, `row.${from}`)})`;
      return `forMember((to) => to.${to}, ${member})`;
    })});`,
  (name) => `(row) => mapper.map(row, "${name}Row", "${name}")`,
);

const classTransformer = program(
  `import "reflect-metadata";
import { Expose, plainToInstance, Transform, Type } from "class-transformer";`,
  ({ name, fields }) =>
    `class ${name} {}\n${list(fields, ({ from, to, kind, items }) => {
      const decorators = [`Expose({ name: "${from}" })`];
      if (items) decorators.push(`Type(() => ${items.name})`);
      else if (kind === "parseDate") decorators.push("Type(() => Date)");
      else if (kind === "parseNumber") decorators.push("Type(() => Number)");
      else if (KINDS[kind].plain !== "$") decorators.push(`Transform(({ value }) => ${plain(kind, "value")})`);
      return `Reflect.decorate([${decorators}], ${name}.prototype, "${to}")`;
    })};`,
  (name) => `(row) => plainToInstance(${name}, row, { excludeExtraneousValues: true })`,
);

/** The mappers check nothing, so they sit out where the input is untyped. @type {(workload: Workload) => Record<string, (workload: Workload) => string>} */
export const peersFor = ({ untyped }) => ({
  "hand-written": handWritten,
  "zod compiled": zodCompiled,
  zod,
  ...(untyped ? { ArkType: arkType } : { AutoMapper: automapper, "class-transformer": classTransformer }),
});
