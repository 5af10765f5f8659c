import type { ExplainedField } from "../model/explanation.js";
import type { ChoiceBody, Conversion, Converter, FieldPlan, FieldSource, Plan, Test } from "../model/plan.js";
import { pathStep } from "../model/type-ref.js";
import { canThrow, partsOf, withoutNotes } from "../model/walk.js";
import { absenceTexts, constantText, type Names, ruleText } from "./rule.js";

/** A line of an explanation, with what the search for losses needs. */
export interface Row extends ExplainedField {
  /** Unset if the field gets nothing from the source. */
  readonly conversion?: Conversion | undefined;
}

export interface Rows {
  readonly rows: Row[];
  readonly unused: string[];
}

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

/** The converter's fields, with those of the private helpers that it calls in their places. */
export function rowsOf(plan: Plan, names: Names, root: Converter): Rows {
  const rows: Row[] = [];
  const unused: string[] = [];
  const add = (at: At, conversion: Conversion, rule: string = ruleText(conversion, names)): void => {
    rows.push({
      target: shown(at.target),
      source: shown(at.source),
      rule,
      throws: canThrow(conversion, plan.traits),
      conversion,
    });
    descend(at, conversion);
  };

  const descend = (at: At, given: Conversion): void => {
    const conversion: Conversion = withoutNotes(given);
    if (conversion.kind === "converter") {
      if (!names.has(conversion.converter) && !at.within.includes(conversion.converter)) body(at, conversion.converter);
      return;
    }
    const isCollection: boolean = conversion.kind === "list" || conversion.kind === "keyed";
    const parts =
      conversion.kind === "merge"
        ? [conversion.update]
        : conversion.kind === "keyed"
          ? [conversion.value]
          : partsOf(conversion);
    for (const part of parts)
      descend(isCollection ? { ...at, source: `${at.source}[]`, target: `${at.target}[]` } : at, part);
  };

  const field = (at: At, { name, write, source, conversion }: FieldPlan): void => {
    const target: string = at.target + (write === "fields" ? "" : pathStep(name));
    if (source.kind === "path")
      return add(
        {
          ...at,
          target,
          source:
            at.source +
            source.steps
              .flatMap((step) => step.path ?? [step.name])
              .map(pathStep)
              .join(""),
        },
        conversion,
      );
    if (source.kind === "data") return add({ ...at, target }, conversion);
    if (source.kind === "group") {
      const rule: string = [
        "built from the fields below",
        ...(source.absence === undefined ? [] : absenceTexts(source.absence).map((text) => `all ${text}`)),
      ].join("; ");
      if (write !== "fields")
        rows.push({ target: shown(target), source: "", rule, throws: false, conversion: { kind: "assign" } });
      return descend({ ...at, target }, conversion);
    }
    const rule: string =
      source.kind === "caller"
        ? "supplied by the caller"
        : `${WITHOUT_SOURCE[source.reason]} ${ruleText(conversion, names)}`;
    rows.push({
      target: shown(target),
      source: "",
      rule,
      throws: false,
      conversion: source.kind === "none" && source.reason === "only value" ? conversion : undefined,
    });
  };

  const choice = (at: At, { values, branches, variants, otherwise }: ChoiceBody): void => {
    const when = (condition: string): At => ({
      ...at,
      source: `${at.source} (${condition})`,
      target: `${at.target} (${condition})`,
    });
    for (const { labels, conversion } of values?.cases ?? []) {
      rows.push({
        target: "",
        source: "",
        rule: `${labels.map(constantText).join(", ")} -> ${ruleText(conversion, names)}`,
        throws: false,
        conversion,
      });
    }
    for (const { test, conversion } of branches) add(when(testText(test)), conversion);
    for (const { labels, conversion } of variants?.cases ?? [])
      add(when(labels.map(constantText).join(", ")), conversion);
    if (typeof otherwise !== "string") add(when("otherwise"), otherwise);
  };

  const body = (outer: At, converter: Converter): void => {
    const at: At = { ...outer, within: [...outer.within, converter] };
    const own = converter.body;
    if (own.kind === "value") return converter === root ? add(at, own.conversion) : descend(at, own.conversion);
    if (own.kind === "choice") return choice(at, own);
    if (own.kind === "tuple") {
      for (const { index, conversion } of own.parts)
        add({ ...at, source: `${at.source}[${index}]`, target: `${at.target}[${index}]` }, conversion);
      return;
    }
    for (const plan of own.fields) field(at, plan);
    for (const name of own.unfilled)
      rows.push({
        target: shown(at.target + pathStep(name)),
        source: "",
        rule: converter.updates ? "left as it is" : "not set",
        throws: false,
      });
    unused.push(
      ...[...own.unused, ...(own.dropsOtherKeys ? ["[other keys]"] : [])].map((path) => shown(at.source + path)),
    );
  };

  body({ source: "", target: "", within: [] }, root);
  if (root.hook !== undefined)
    rows.push({
      target: shown(""),
      source: shown(""),
      rule: `finished by ${root.hook.fn.name}`,
      throws: true,
      conversion: root.hook,
    });
  return { rows, unused };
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
