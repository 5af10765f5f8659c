import type { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import type { Inputs, ParameterSpec } from "../value-spec.js";
import { SpecTable } from "./spec-table.js";
import { Usage, UsageTracer } from "./usage.js";

/**
 * The values to try on a function with these parameters. The bodies of `readers` tell which keys an untyped value
 * should have, and which constants matter. An untyped parameter also gets the keys of `result`.
 */
export function inputsFor(
  checker: ts.TypeChecker,
  parameters: readonly { type: ts.Type; optional: boolean }[],
  readers: readonly ts.Node[],
  result: ts.Type | undefined,
): Inputs {
  const usages: Usage[] = parameters.map(() => new Usage());
  const tracer: UsageTracer = new UsageTracer(checker as Checker);
  for (const reader of readers) tracer.trace(reader, usages);
  const table: SpecTable = new SpecTable(checker as Checker, readers[0]?.getSourceFile().fileName);
  const target: ts.Type | undefined = result && (checker.getAwaitedType(result) ?? result);
  const specs: ParameterSpec[] = parameters.map(({ type, optional }, index): ParameterSpec => {
    const usage: Usage | undefined = usages[index];
    const spec: number = table.of(type, { usage, target, key: "", depth: 0 });
    // A function that reads keys from untyped data without a test has said that the data is there.
    const present: number | undefined = usage?.keys.size && !usage.isTested ? table.withoutNull(spec) : undefined;
    if (present !== undefined) return { spec: present, isOptional: optional, mayBeAbsent: true };
    // A further source is as much a field of the input as a key is.
    const isSource: boolean = index > 0 && table.specs[spec]?.kind !== "function";
    return { spec, isOptional: optional, mayBeAbsent: isSource || usage?.isTested === true };
  });
  const constants: (string | number)[] = [...tracer.constants];
  return {
    specs: table.specs,
    parameters: specs,
    texts: constants.filter((constant) => typeof constant === "string"),
    numbers: constants.filter((constant) => typeof constant === "number"),
  };
}
