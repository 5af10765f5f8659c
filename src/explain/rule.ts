import type { Absence, Constant, Conversion, Converter, AbsentOutcome } from "../model/plan.js";
import { withoutNotes } from "../model/walk.js";

export type Names = ReadonlyMap<Converter, string>;

const MAX_CONSTANT_LENGTH: number = 30;

/** A conversion in a few words. */
export function ruleText(given: Conversion, names: Names): string {
  const conversion: Conversion = withoutNotes(given);
  const inner = (part: Conversion): string => ruleText(part, names);
  switch (conversion.kind) {
    case "assign":
      return "assigned";
    case "constant":
      return constantText(conversion.value);
    case "incomplete":
      return "throws, as it cannot be built";
    case "cast":
      return conversion.isUnchecked ? "assigned with no check" : "cast to the brand";
    case "copy":
      return "copied";
    case "construct":
      return `new ${[conversion.symbol.name, ...conversion.symbol.members].join(".")}`;
    case "built-in":
      return conversion.name;
    case "function":
      if (conversion.plugin !== undefined) return `${conversion.fn.name}, from the plug-in ${conversion.plugin}`;
      return conversion.fn.symbol === undefined ? `its ${conversion.fn.name}()` : conversion.fn.name;
    case "converter":
      return names.get(conversion.converter) ?? helperText(conversion.converter);
    case "absent":
      return [inner(conversion.present), ...absenceTexts(conversion.absence)].join("; ");
    case "kept":
      return `${inner(conversion.present)}; absent is kept`;
    case "sequence":
      return [inner(conversion.first), inner(conversion.second).replace(/^assigned; /, "")].join(", then ");
    case "when":
      return `a ${conversion.type}: ${inner(conversion.matching)}; else ${inner(conversion.otherwise)}`;
    case "list":
      return `each item: ${inner(conversion.item)}`;
    case "keyed":
      return `${conversion.key.kind === "assign" ? "" : `each key: ${inner(conversion.key)}; `}each value: ${inner(conversion.value)}`;
    case "merge":
      return [
        `merged${names.has(conversion.update.converter) ? ` by ${inner(conversion.update)}` : ""}`,
        ...(conversion.renewal ? ["built anew if a readonly field changes"] : []),
      ].join(", or ");
    case "merge-list":
      return `each item by its key: ${inner(conversion.item)}`;
    case "pick": {
      const path: string = conversion.steps.map(({ name }) => name).join(".");
      return path === "" ? inner(conversion.inner) : `its ${path}, ${inner(conversion.inner)}`;
    }
    case "promise":
      return `once it resolves: ${inner(conversion.value)}`;
    case "wrap":
      return `as { ${conversion.name} }`;
    case "problem":
      return `refused: ${conversion.diagnostic.code}`;
  }
}

/** What absent values become, where that is not themselves. */
export function absenceTexts({ onNull, onUndefined, onEmpty }: Absence): string[] {
  const cases: [string, AbsentOutcome | undefined, readonly string[]][] = [
    ["null", onNull, ["null"]],
    ["missing", onUndefined, ["undefined", "no key"]],
    ["empty", onEmpty, []],
  ];
  return cases.flatMap(([absent, outcome, unchanged]): string[] => {
    if (outcome === undefined) return [];
    if (outcome.kind === "throw") return [`${absent} throws`];
    const result: string = outcome.kind === "omit" ? "no key" : constantText(outcome);
    return unchanged.includes(result) ? [] : [`${absent} -> ${result}`];
  });
}

export function constantText(constant: Constant): string {
  const text: string = fullText(constant);
  return text.length <= MAX_CONSTANT_LENGTH ? text : `${text.slice(0, MAX_CONSTANT_LENGTH - 1)}…`;
}

function fullText(constant: Constant): string {
  switch (constant.kind) {
    case "literal":
      return typeof constant.value === "string" ? JSON.stringify(constant.value) : String(constant.value);
    case "symbol":
      return [constant.symbol.name, ...constant.symbol.members].join(".");
    case "list":
      return `[${constant.items.map(fullText).join(", ")}]`;
    case "object":
      return `{${constant.entries.map(([key, value]) => `${key}: ${fullText(value)}`).join(", ")}}`;
    case "new":
      return `new ${constant.symbol.name}(${constant.args.map(fullText).join(", ")})`;
  }
}

function helperText({ body }: Converter): string {
  if (body.kind !== "choice") return body.kind === "tuple" ? "item by item" : "field by field";
  return body.branches.length === 0 && body.variants === undefined ? "member by member" : "by variant";
}
