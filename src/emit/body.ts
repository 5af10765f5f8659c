import type { Converter, FunctionCall } from "../model/plan.js";
import { quote } from "../model/type-ref.js";
import { keepsReferences } from "../model/walk.js";
import { clausesOf, nullishTest, outcomeCode } from "./absence.js";
import { argumentCodes, contextArgument, invokeFunction } from "./calls.js";
import { choiceStatements } from "./choice.js";
import { Collector, collectsErrors } from "./collector.js";
import { type Frame, placeArguments, type Value } from "./frame.js";
import { call, ifStatement, mentions } from "./layout.js";
import { type Ending, objectStatements } from "./object.js";
import { tupleExpression } from "./tuple.js";

/** A helper's places are relative, as its callers add their own. */
export function sourceValue({ role, from, to }: Converter): Value {
  return {
    code: "from",
    stable: true,
    from: role === "helper" ? "" : from.label,
    to: role === "helper" ? "" : to.label,
  };
}

/** `exit` returns a value as it is; `complete` returns a result that was built. */
export function bodyStatements(
  frame: Frame,
  exit: (result: string) => string,
  complete: (result: string) => string[],
): string[] {
  const { unit, converter } = frame;
  const { names } = unit;
  const { absence, body, mapping } = converter;
  const { callers, countsDepth } = unit.traitsOf(converter);
  const from: Value = sourceValue(converter);
  const remembersAs: string | undefined =
    keepsReferences(converter) && callers > 0 && !converter.updates ? unit.calleeName(converter) : undefined;

  const statements: string[] = (
    absence === undefined ? [] : clausesOf(absence, (kind) => nullishTest("from", kind))
  ).map(({ holds, outcome }) => {
    const code: string = outcomeCode(frame, outcome, from);
    return ifStatement(holds, outcome.kind === "throw" ? `return ${code};` : exit(code));
  });
  if (remembersAs !== undefined) {
    statements.push(
      `const known = ${names.builtIn("recall")}<${names.type(converter.to.ref)}>(seen, ${remembersAs}, from);`,
      ifStatement("known !== undefined", exit("known")),
    );
  }
  if (countsDepth) {
    const limit: string = String(mapping.options.maxDepth);
    statements.push(
      ifStatement(`depth > ${limit}`, `return ${call(names.builtIn("failTooDeep"), limit, ...placeArguments(from))};`),
    );
  }
  const remembered = (result: string): string[] => [
    exit(
      call(
        names.builtIn("rememberFinished"),
        "seen",
        remembersAs ?? "",
        "from",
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
      const result: string = tupleExpression(frame, body, converter.to.ref, from, collector);
      return [...statements, ...(collector?.flush() ?? []), ...complete(result)];
    }
    case "value":
      return [...statements, ...complete(frame.express(body.conversion, from))];
  }
}

/** The result, after the mapping's hook if it has one. An update's writes are made by the same call, which can undo them. */
export function hooked(frame: Frame, result: string): string {
  const { unit, converter } = frame;
  const hook: FunctionCall | undefined = converter.hook;
  if (hook?.fn.symbol === undefined) return result;
  const { fn, context } = hook;
  const args: string[] = [
    ...["to", ...argumentCodes(frame, hook, "from")].slice(0, fn.parameterCount),
    ...contextArgument(hook),
  ];
  const parameters: string[] = ["to", "from"].filter((name, at) => at === 0 || mentions(args.join(), name));
  const isPlain: boolean =
    fn.unwrappers.length === 0 &&
    context === undefined &&
    (hook.args ?? []).every(({ kind }) => kind === "value") &&
    (fn.detachable || hook.fn.symbol.members.length === 0);
  const callback: string = isPlain
    ? unit.names.value(hook.fn.symbol)
    : `${fn.async ? "async " : ""}(${parameters.join(", ")}) => ${invokeFunction(frame, fn, args)}`;
  const types: string = unit.names.typeArguments([converter.to.ref, converter.from.ref]);
  const finished: string = call(
    unit.names.builtIn(`${converter.updates ? "applyAndFinish" : "finish"}${fn.async ? "Async" : ""}`) + types,
    ...(converter.updates ? ["changes"] : []),
    callback,
    result,
    "from",
    ...[sourceValue(converter).from, sourceValue(converter).to].map(quote),
  );
  return fn.async ? `await ${finished}` : finished;
}
