import type { Absence, Converter, End, FunctionCall } from "../model/plan.js";
import { quote } from "../model/type-ref.js";
import { keepsReferences } from "../model/walk.js";
import { clausesOf, nullishTest, outcomeCode } from "./absence.js";
import { argumentCodes, contextArgument, invokeFunction } from "./calls.js";
import { choiceStatements } from "./choice.js";
import { type Code, js, variable } from "./code.js";
import { Collector, collectsErrors } from "./collector.js";
import { CHANGES, type Frame, FROM, placeArguments, SEEN, type Value } from "./frame.js";
import { handsOnByCast, keptValue } from "./kept.js";
import { arrow, awaitIf, call, ifStatement } from "./layout.js";
import { type Ending, objectStatements } from "./object.js";
import { takesSeveral } from "./signature.js";
import { tupleExpression } from "./tuple.js";

/** A helper's places are relative, as its callers add their own. With several sources, a path starts at a parameter. */
export function sourceValue(converter: Converter): Value {
  const { role, from, to, updates } = converter;
  const labelOf = ({ label, name, ref, slot }: End, parameter: string): string => {
    const isSpelledOut: boolean = slot.shape.kind === "object" && label === name && typeof ref.parts[0] === "string";
    return role === "helper" ? "" : role === "root" && isSpelledOut ? parameter : label;
  };
  const source: string = takesSeveral(converter) ? "" : labelOf(from, "from");
  return { code: FROM, stable: true, from: source, to: labelOf(to, updates ? "target" : "to") };
}

/** `exit` returns a value as it is; `complete` returns a result that was built. */
export function bodyStatements(frame: Frame, exit: (result: Code) => Code, complete: (result: Code) => Code[]): Code[] {
  const { unit, converter } = frame;
  const { names } = unit;
  const { absence, body, mapping } = converter;
  const { callers, countsDepth } = unit.traitsOf(converter);
  const from: Value = sourceValue(converter);
  const remembersAs: Code | undefined =
    keepsReferences(converter) && callers > 0 && !converter.updates ? unit.calleeName(converter) : undefined;

  const statements: Code[] = absence === undefined ? [] : guards(frame, absence, from, exit);
  if (remembersAs !== undefined) {
    statements.push(
      js`const known = ${call(js`${names.builtIn("recall")}<${names.type(converter.to.ref)}>`, SEEN, remembersAs, FROM)};`,
      ifStatement("known !== undefined", exit("known")),
    );
  }
  if (countsDepth) {
    const limit: Code = String(mapping.options.maxDepth);
    statements.push(
      ifStatement(
        js`${variable("depth")} > ${limit}`,
        js`return ${call(names.builtIn("failTooDeep"), limit, ...placeArguments(from))};`,
      ),
    );
  }
  const remembered = (result: Code): Code[] => [
    exit(
      call(
        names.builtIn("rememberFinished"),
        SEEN,
        remembersAs ?? "",
        FROM,
        hooked(frame, result),
        ...placeArguments(from),
      ),
    ),
  ];
  const ending: Ending = {
    finish: remembersAs !== undefined && converter.hook !== undefined ? remembered : complete,
    remembersAs,
  };
  switch (body.kind) {
    case "object":
      return [...statements, ...objectStatements(frame, body, from, ending)];
    case "choice":
      return [...statements, ...choiceStatements(frame, body, from, ending)];
    case "tuple": {
      const collector: Collector | undefined = collectsErrors(converter) ? new Collector(names) : undefined;
      const result: Code = tupleExpression(frame, body, converter.to.ref, from, collector);
      return [...statements, ...(collector?.flush() ?? []), ...complete(result)];
    }
    case "value":
      return [...statements, ...complete(frame.express(body.conversion, from))];
  }
}

function guards(frame: Frame, absence: Absence, from: Value, exit: (result: Code) => Code): Code[] {
  if (handsOnByCast(absence)) return [ifStatement(nullishTest(FROM, "either").holds, exit(keptValue(frame, FROM)))];
  return clausesOf(absence, (kind) => nullishTest(FROM, kind)).map(({ holds, outcome }) => {
    const code: Code = outcomeCode(frame, outcome, from);
    return ifStatement(holds, outcome.kind === "throw" ? js`return ${code};` : exit(code));
  });
}

/** The result, after the mapping's hook if it has one. An update's writes are made by the same call, which can undo them. */
export function hooked(frame: Frame, result: Code): Code {
  const { unit, converter } = frame;
  const hook: FunctionCall | undefined = converter.hook;
  if (hook?.fn.symbol === undefined) return result;
  const { fn, context } = hook;
  const args: Code[] = [
    ...[variable("to"), ...argumentCodes(frame, hook, FROM)].slice(0, fn.parameterCount),
    ...contextArgument(hook),
  ];
  const isPlain: boolean =
    fn.unwrappers.length === 0 &&
    context === undefined &&
    (hook.args ?? []).every(({ kind }) => kind === "value") &&
    (fn.detachable || hook.fn.symbol.members.length === 0);
  const callback: Code = isPlain
    ? unit.names.value(hook.fn.symbol)
    : arrow(["to", "from"], invokeFunction(frame, fn, args));
  const types: Code = unit.names.typeArguments([converter.to.ref, converter.from.ref]);
  const finished: Code = call(
    js`${unit.names.builtIn(`${converter.updates ? "applyAndFinish" : "finish"}${fn.async ? "Async" : ""}`)}${types}`,
    ...(converter.updates ? [CHANGES] : []),
    callback,
    result,
    FROM,
    ...[sourceValue(converter).from, sourceValue(converter).to].map(quote),
  );
  return awaitIf(fn.async, finished);
}
