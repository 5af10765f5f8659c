import type { Case, ChoiceBody, Switch, Test } from "../model/plan.js";
import { pathStep, quote } from "../model/type-ref.js";
import { type Code, js, variable } from "./code.js";
import { indexStep } from "./exemptions.js";
import { below, type Frame, placeArguments, type Value, viaField } from "./frame.js";
import { arrayLiteral, arrow, block, call, ifStatement, indent, lines, NEW_LINE, operation } from "./layout.js";
import { quoteProse } from "./names.js";
import type { Ending } from "./object.js";
import { readFields } from "./reader.js";

export function choiceStatements(
  frame: Frame,
  { values, branches, variants, otherwise }: ChoiceBody,
  from: Value,
  { finish }: Ending,
): Code[] {
  const { names } = frame.unit;
  const returning = (code: Code): Code => lines(finish(code));
  const last = (subject: Value): Code =>
    typeof otherwise === "string"
      ? js`return ${call(names.builtIn("failUnexpected"), subject.code, quoteProse(otherwise), ...placeArguments(subject))};`
      : returning(frame.express(otherwise, from));
  const switchOn = (code: Code, { cases, trims }: Switch, fallback: Code | undefined): Code => {
    const clause = ({ labels, conversion }: Case): Code =>
      js`${lines(labels.map((label) => js`case ${names.constant(label)}:`))}${indent(NEW_LINE, returning(frame.express(conversion, from)))}`;
    const clauses: Code[] = cases.filter(({ labels }) => labels.length > 0).map(clause);
    const subject: Code = trims ? trimmed(frame, code, cases) : code;
    return block(
      js`switch (${subject})`,
      fallback === undefined ? clauses : [...clauses, js`default:${indent(NEW_LINE, fallback)}`],
    );
  };

  if (values !== undefined && branches.length === 0 && variants === undefined)
    return [switchOn(from.code, values, last(from))];
  const statements: Code[] = [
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
    return [...statements, switchOn(js`${from.code}${pathStep(name)}`, variants, last(subject))];
  }
  const read = (source: Code): Code => js`${readFields(names, source, reader, false)}${indexStep(names, name)}`;
  const found: Code =
    placeArguments(from).length === 0
      ? read(from.code)
      : viaField(frame, arrow(["value"], read(variable("value"))), from, false);
  const subject: Value = below(from, "variant", reader.paths[0]?.[1] ?? [name], [target]);
  const fallback: Code =
    typeof otherwise === "string"
      ? js`return ${call(names.builtIn("failVariant"), from.code, "variant", quoteProse(otherwise), ...placeArguments(subject))};`
      : last(subject);
  return [...statements, js`const variant = ${found};`, switchOn("variant", variants, fallback)];
}

/** The value as it is compared. Members that have spaces around them are kept from being trimmed. */
function trimmed({ unit: { names } }: Frame, code: Code, cases: readonly Case[]): Code {
  const texts: string[] = cases
    .flatMap(({ labels }) => labels)
    .flatMap((label) => (label.kind === "literal" && typeof label.value === "string" ? [label.value] : []));
  const padded: Code[] = texts.filter((text) => text !== text.trim()).map(quote);
  if (texts.length === 0) return code;
  return call(names.builtIn("trimMember"), code, ...(padded.length === 0 ? [] : [arrayLiteral(padded)]));
}

function testCode({ unit: { names } }: Frame, test: Test, code: Code): Code {
  switch (test.kind) {
    case "typeof":
      return js`typeof ${code} === "${test.type}"`;
    case "array":
      return call(names.builtIn("isArray"), code);
    case "record":
      return call(names.builtIn("isRecord"), code);
    case "instance": {
      const owner: Code = names.value(test.symbol);
      const isInstance: Code = test.guard
        ? call(js`${owner}${pathStep(test.guard)}`, code)
        : js`${test.keepsType ? js`(${code} as unknown)` : code} instanceof ${owner}`;
      return test.orKey === undefined ? isInstance : operation("||", js`${quote(test.orKey)} in ${code}`, isInstance);
    }
    case "key": {
      const key: Code = quote(test.key);
      if (test.by === "in" || test.by === "defined")
        return test.by === "in" ? js`${key} in ${code}` : js`${code}${pathStep(test.key)} !== undefined`;
      const options: string = test.by === "exact" ? ", { exact: true }" : "";
      const found: Code = js`${names.builtIn("readFields")}(${code}, [${key}]${options})${indexStep(names, test.key)}`;
      return operation("&&", call(names.builtIn("isRecord"), code), js`${found} !== undefined`);
    }
  }
}
