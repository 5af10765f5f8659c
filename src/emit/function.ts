import type { Converter, End } from "../model/plan.js";
import { severalSources } from "../model/reading.js";
import { globalSymbol, isIdentifier } from "../model/type-ref.js";
import { listWords } from "../model/words.js";
import { bodyStatements, hooked, sourceValue } from "./body.js";
import { frameFor } from "./expression.js";
import { entry } from "./file-names.js";
import { type Frame, placeArguments, type Unit } from "./frame.js";
import { block, call, mentions, objectLiteral, tryCatch } from "./layout.js";
import {
  hiddenParameters,
  ownTypeArguments,
  publicParameters,
  returnType,
  signature,
  takesSeveral,
  type Parameter,
} from "./signature.js";

/** Whether an exported converter hands its work to a private function, which the others of its file call. */
export function hasWorker(unit: Unit, converter: Converter): boolean {
  const { errors, wrapErrors } = converter.mapping.options;
  const { callers, throws } = unit.traitsOf(converter);
  return (
    callers > 0 && (hiddenParameters(unit, converter).length > 0 || errors === "result" || (!wrapErrors && throws))
  );
}

/** Writes a function that is not exported: a helper, or the worker behind an exported converter. */
export function privateFunction(unit: Unit, converter: Converter, name: string): string {
  const frame: Frame = frameFor(unit, converter);
  const exit = (result: string): string => `return ${result};`;
  const statements: string[] = bodyStatements(frame, exit, (result) => [
    exit(converter.updates ? result : hooked(frame, result)),
  ]);
  return declaration(
    unit,
    converter,
    `function ${name}`,
    [...publicParameters(unit, converter), ...hiddenParameters(unit, converter)],
    false,
    statements,
  );
}

export function publicFunction(unit: Unit, converter: Converter, name: string, isExported: boolean): string {
  const { names } = unit;
  const { errors, wrapErrors } = converter.mapping.options;
  const { async, throws } = unit.traitsOf(converter);
  const frame: Frame = frameFor(unit, converter);
  const places: string[] = placeArguments(sourceValue(converter));
  const exit = (result: string): string =>
    `return ${errors === "result" ? objectLiteral(["ok: true", `value: ${result}`], true) : result};`;
  const applied = (): string[] =>
    converter.hook === undefined
      ? [`${call(names.builtIn("applyChanges"), "changes", ...places)};`, exit("target")]
      : [exit(hooked(frame, "target"))];

  let work: string[];
  if (hasWorker(unit, converter)) {
    const args: string[] = [...publicParameters(unit, converter), ...hiddenParameters(unit, converter)].map(([own]) =>
      own === "depth" ? "1" : own,
    );
    const called: string =
      (async ? "await " : "") + call(unit.calleeName(converter) + ownTypeArguments(unit, converter), ...args);
    work = converter.updates ? [`${called};`, ...applied()] : [exit(called)];
  } else {
    work = bodyStatements(frame, exit, (result) => (converter.updates ? applied() : [exit(hooked(frame, result))]));
  }
  const locals = hiddenParameters(unit, converter).flatMap(([own, type]): string[] => {
    if (own === "depth" || !mentions(work.join("\n"), own)) return [];
    return [
      `const ${own}: ${names.type(type)} = ${own === "seen" ? `new ${names.value(globalSymbol("Map"))}()` : "[]"};`,
    ];
  });

  const failure = (): string => {
    const error: string = wrapErrors
      ? call(names.builtIn("resultError"), "error", ...places)
      : call(names.builtIn("originalError"), "error");
    return errors === "result" ? `return { ok: false, error: ${error} };` : `throw ${error};`;
  };
  const isGuarded: boolean = errors === "result" || (!wrapErrors && throws);
  const statements: string[] = [
    ...locals,
    ...sourcesObject(unit, converter, work),
    ...(isGuarded ? [tryCatch(work, failure())] : work),
  ];
  const code: string = declaration(
    unit,
    converter,
    `function ${name}`,
    publicParameters(unit, converter),
    true,
    statements,
  );
  return `/** ${summaryOf(unit, converter)} */\n${isExported ? "export " : ""}${code}`;
}

/** Where a helper or a function takes several sources together, they are put in one object. */
function sourcesObject({ names }: Unit, converter: Converter, work: readonly string[]): string[] {
  if (!takesSeveral(converter) || !mentions(work.join("\n"), "from")) return [];
  const entries = (severalSources(converter.mapping) ?? []).map(({ symbol }): string => {
    const local: string = names.value(symbol);
    return local === symbol.exported ? local : entry(symbol.exported, local);
  });
  return [`const from = ${objectLiteral(entries, true)};`];
}

function declaration(
  unit: Unit,
  converter: Converter,
  head: string,
  parameters: readonly Parameter[],
  isPublic: boolean,
  statements: readonly string[],
): string {
  const prefix: string = unit.traitsOf(converter).async ? "async " : "";
  const body: string = statements.join("\n");
  return block(signature(unit, converter, prefix + head, parameters, returnType(unit, converter, isPublic), body), [
    ...discardLast(parameters, body),
    ...statements,
  ]);
}

/** ESLint reports the unused parameters that no used one follows, with or without an underscore. */
function discardLast(parameters: readonly Parameter[], body: string): string[] {
  const name: string | undefined = parameters.at(-1)?.[0];
  return name === undefined || mentions(body, name) ? [] : [`void _${name};`];
}

function summaryOf({ names }: Unit, converter: Converter): string {
  const { updates, from, to, item } = converter;
  const link = ({ ref, name }: End): string => {
    const type: string = names.type(ref);
    return isIdentifier(type) && type !== "unknown"
      ? `{@link ${type}}`
      : `\`${/^[\w$<>, ]+$/.test(type) ? type : name}\``;
  };
  if (item !== undefined) return `Converts each ${link(item.from)} to ${link(item.to)}.`;
  const several = takesSeveral(converter) ? severalSources(converter.mapping) : undefined;
  const source: string = several
    ? listWords(
        several.map(({ symbol }) => `\`${names.value(symbol)}\``),
        "and",
      )
    : link(from);
  return updates ? `Updates ${link(to)} from ${source}, and returns it.` : `Converts ${source} to ${link(to)}.`;
}
