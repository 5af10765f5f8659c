import type { ExplainedField } from "../model/explanation.js";
import type {
  ChoiceBody,
  Conversion,
  Converter,
  FieldPlan,
  FieldSource,
  ObjectBody,
  Plan,
  Test,
} from "../model/plan.js";
import { pathStep } from "../model/type-ref.js";
import { canThrow, partsOf, withoutNotes } from "../model/walk.js";
import { absenceTexts, constantText, type Names, ruleText } from "./rule.js";

/** A line of an explanation, with what the search for losses needs. */
export interface Row extends ExplainedField {
  /** It is undefined if the field gets nothing from the source. */
  readonly conversion?: Conversion | undefined;
}

export interface Rows {
  readonly rows: Row[];
  readonly unused: string[];
}

/** The rows that have been collected so far, and what describing a conversion needs. */
interface Table extends Rows {
  readonly plan: Plan;
  readonly names: Names;
}

/** The two paths of the value that is being described. */
interface At {
  readonly source: string;
  readonly target: string;
  /** The converters that lead here. */
  readonly within: readonly Converter[];
}

const WITHOUT_SOURCE: Readonly<Record<Extract<FieldSource, { kind: "none" }>["reason"], string>> = {
  default: "its default,",
  "only value": "its only value,",
  zero: "its zero value,",
  absent: "absent here, so",
  optional: "left out, so",
};

/** Returns the converter's fields, with those of the private helpers that it calls in their places. */
export function rowsOf(plan: Plan, names: Names, root: Converter): Rows {
  const table: Table = { plan, names, rows: [], unused: [] };
  addBody(table, { source: "", target: "", within: [] }, root);
  if (root.hook !== undefined) {
    const rule: string = `finished by ${root.hook.fn.name}`;
    table.rows.push({ target: shown(""), source: shown(""), rule, throws: true, conversion: root.hook });
  }
  return table;
}

/** Adds a row for the conversion, and then the rows of the helpers that it calls. */
function addRow(table: Table, at: At, conversion: Conversion): void {
  const rule: string = ruleText(conversion, table.names);
  const throws: boolean = canThrow(conversion, table.plan.traits);
  table.rows.push({ target: shown(at.target), source: shown(at.source), rule, throws, conversion });
  addHelpers(table, at, conversion);
}

/** Adds a row that reads nothing of the source. */
function addNote({ rows }: Table, target: string, rule: string, conversion?: Conversion): void {
  rows.push({ target, source: "", rule, throws: false, conversion });
}

function addHelpers(table: Table, at: At, given: Conversion): void {
  const conversion: Conversion = withoutNotes(given);
  if (conversion.kind === "converter") {
    const { converter } = conversion;
    if (!table.names.has(converter) && !at.within.includes(converter)) addBody(table, at, converter);
    return;
  }
  if (conversion.kind === "pick") {
    const source: string = at.source + conversion.steps.map(({ name }) => pathStep(name)).join("");
    return addHelpers(table, { ...at, source }, conversion.inner);
  }
  const isCollection: boolean = ["list", "keyed", "merge-list"].includes(conversion.kind);
  const parts =
    conversion.kind === "merge"
      ? [conversion.update]
      : conversion.kind === "keyed"
        ? [conversion.value]
        : conversion.kind === "merge-list"
          ? [conversion.item]
          : partsOf(conversion);
  for (const part of parts) addHelpers(table, isCollection ? deeper(at, "[]") : at, part);
}

function addBody(table: Table, outer: At, converter: Converter): void {
  const at: At = { ...outer, within: [...outer.within, converter] };
  const { body } = converter;
  switch (body.kind) {
    case "value":
      return outer.within.length === 0 ? addRow(table, at, body.conversion) : addHelpers(table, at, body.conversion);
    case "choice":
      return addChoice(table, at, body);
    case "tuple":
      return body.parts.forEach(({ index, conversion }) => addRow(table, deeper(at, `[${index}]`), conversion));
    case "object":
      return addObject(table, at, body);
  }
}

function addObject(table: Table, at: At, { construction, fields, unfilled, unused, dropsOtherKeys }: ObjectBody): void {
  for (const field of fields) addField(table, at, field);
  const rule: string = construction.kind === "update" ? "left as it is" : "not set";
  for (const name of unfilled) addNote(table, shown(at.target + pathStep(name)), rule);
  table.unused.push(...[...unused, ...(dropsOtherKeys ? ["[other keys]"] : [])].map((path) => shown(at.source + path)));
}

function addField(table: Table, owner: At, { name, write, source, conversion }: FieldPlan): void {
  const at: At = {
    ...owner,
    target: owner.target + (write === "fields" ? "" : write === "rest" ? "[other keys]" : pathStep(name)),
  };
  switch (source.kind) {
    case "path": {
      const steps: string[] = source.steps.flatMap((step) => step.path ?? [step.name]).map(pathStep);
      return addRow(table, { ...at, source: at.source + steps.join("") }, conversion);
    }
    case "data":
      return addRow(table, at, conversion);
    case "group": {
      const absent: string[] = source.absence === undefined ? [] : absenceTexts(source.absence);
      const rule: string = ["built from the fields below", ...absent.map((text) => `all ${text}`)].join("; ");
      if (write !== "fields") addNote(table, shown(at.target), rule, { kind: "assign" });
      return addHelpers(table, at, conversion);
    }
    case "caller":
      return addNote(table, shown(at.target), "supplied by the caller");
    case "none": {
      const rule: string = `${WITHOUT_SOURCE[source.reason]} ${ruleText(conversion, table.names)}`;
      return addNote(table, shown(at.target), rule, source.reason === "only value" ? conversion : undefined);
    }
  }
}

function addChoice(table: Table, at: At, { values, branches, variants, otherwise }: ChoiceBody): void {
  const when = (condition: string): At => deeper(at, ` (${condition})`);
  for (const { labels, conversion } of values?.cases ?? [])
    addNote(table, "", `${labels.map(constantText).join(", ")} -> ${ruleText(conversion, table.names)}`, conversion);
  for (const { test, conversion } of branches) addRow(table, when(testText(test)), conversion);
  for (const { labels, conversion } of variants?.cases ?? [])
    addRow(table, when(labels.map(constantText).join(", ")), conversion);
  if (typeof otherwise !== "string") addRow(table, when("otherwise"), otherwise);
}

function deeper(at: At, step: string): At {
  return { ...at, source: at.source + step, target: at.target + step };
}

/** The model itself is `.`, as in a tag. */
function shown(path: string): string {
  return path.replace(/^[. ]/, "") || ".";
}

function testText(test: Test): string {
  if (test.kind === "typeof") return test.type;
  if (test.kind === "instance") return test.symbol.members.at(-1) ?? test.symbol.name;
  return test.kind === "key" ? `has ${test.key}` : test.kind === "array" ? "array" : "object";
}
