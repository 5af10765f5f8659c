import type { Case, ChoiceBody, Switch, Test } from "../model/plan.js";
import { pathStep, quote } from "../model/type-ref.js";
import { indexStep } from "./exemptions.js";
import { below, type Frame, placeArguments, type Value, viaField } from "./frame.js";
import { arrow, block, call, ifStatement, indent } from "./layout.js";
import type { Ending } from "./object.js";
import { readFields } from "./reader.js";

export function choiceStatements(
  frame: Frame,
  { values, branches, variants, otherwise }: ChoiceBody,
  from: Value,
  { finish }: Ending,
): string[] {
  const { names } = frame.unit;
  const returning = (code: string): string => finish(code).join("\n");
  const last = (subject: Value): string =>
    typeof otherwise === "string"
      ? `return ${call(names.builtIn("failUnexpected"), subject.code, quoteProse(otherwise), ...placeArguments(subject))};`
      : returning(frame.express(otherwise, from));
  const switchOn = (code: string, { cases, trims }: Switch, fallback: string | undefined): string => {
    const clause = ({ labels, conversion }: Case): string =>
      [
        ...labels.map((label) => `case ${names.constant(label)}:`),
        indent(returning(frame.express(conversion, from))),
      ].join("\n");
    const clauses: string[] = cases.filter(({ labels }) => labels.length > 0).map(clause);
    const subject: string = trims ? trimmed(frame, code, cases) : code;
    return block(
      `switch (${subject})`,
      fallback === undefined ? clauses : [...clauses, `default:\n${indent(fallback)}`],
    );
  };

  if (values !== undefined && branches.length === 0 && variants === undefined)
    return [switchOn(from.code, values, last(from))];
  const statements: string[] = [
    ...(values === undefined ? [] : [switchOn(from.code, values, undefined)]),
    ...branches.map(({ test, conversion }) =>
      ifStatement(testCode(frame, test, from.code), returning(frame.express(conversion, from))),
    ),
  ];
  if (variants?.property === undefined) return [...statements, last(from)];
  const { name, target, reader } = variants.property;
  if (reader === undefined) {
    const subject: Value =
      typeof otherwise === "string"
        ? below(from, call(names.builtIn("propertyOf"), from.code, quote(name)), [name], [target])
        : from;
    return [...statements, switchOn(from.code + pathStep(name), variants, last(subject))];
  }
  const read = (source: string): string => readFields(names, source, reader, false) + indexStep(names, name);
  const found: string =
    placeArguments(from).length === 0 ? read(from.code) : viaField(frame, arrow("value", read("value")), from, false);
  const subject: Value = below(from, "variant", reader.paths[0]?.[1] ?? [name], [target]);
  const fallback: string =
    typeof otherwise === "string"
      ? `return ${call(names.builtIn("failVariant"), from.code, "variant", quoteProse(otherwise), ...placeArguments(subject))};`
      : last(subject);
  return [...statements, `const variant = ${found};`, switchOn("variant", variants, fallback)];
}

/** The value as it is compared. Members that have spaces around them are kept from being trimmed. */
function trimmed({ unit: { names } }: Frame, code: string, cases: readonly Case[]): string {
  const texts: string[] = cases
    .flatMap(({ labels }) => labels)
    .flatMap((label) => (label.kind === "literal" && typeof label.value === "string" ? [label.value] : []));
  const padded: string[] = texts.filter((text) => text !== text.trim()).map(quote);
  if (texts.length === 0) return code;
  return call(names.builtIn("trimMember"), code, ...(padded.length === 0 ? [] : [`[${padded.join(", ")}]`]));
}

/** A list of quoted members reads better without backslashes. */
function quoteProse(text: string): string {
  const quoted: string = quote(text);
  const bare: string = quoted.slice(1, -1).replaceAll('\\"', '"');
  return text.includes('"') && !/['\\]/.test(bare) ? `'${bare}'` : quoted;
}

function testCode({ unit: { names } }: Frame, test: Test, code: string): string {
  switch (test.kind) {
    case "typeof":
      return `typeof ${code} === "${test.type}"`;
    case "array":
      return call(names.builtIn("isArray"), code);
    case "record":
      return call(names.builtIn("isRecord"), code);
    case "instance": {
      const owner: string = names.value(test.symbol);
      const isInstance: string = test.guard
        ? call(owner + pathStep(test.guard), code)
        : `${test.keepsType ? `(${code} as unknown)` : code} instanceof ${owner}`;
      return test.orKey === undefined ? isInstance : `${quote(test.orKey)} in ${code} || ${isInstance}`;
    }
    case "key": {
      const key: string = quote(test.key);
      if (test.by !== "untyped")
        return test.by === "in" ? `${key} in ${code}` : `${code}${pathStep(test.key)} !== undefined`;
      return `${names.builtIn("isRecord")}(${code}) && ${names.builtIn("readFields")}(${code}, [${key}])${indexStep(names, test.key)} !== undefined`;
    }
  }
}
