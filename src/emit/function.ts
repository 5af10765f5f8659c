import type { Converter, End } from "../model/plan.js";
import { severalSources } from "../model/reading.js";
import { globalSymbol, isIdentifier } from "../model/type-ref.js";
import { listWords } from "../model/words.js";
import { bodyStatements, hooked, sourceValue } from "./body.js";
import { type Code, concat, js, uses, variable } from "./code.js";
import { frameFor } from "./expression.js";
import { CHANGES, type Frame, placeArguments, TARGET, type Unit } from "./frame.js";
import { awaitIf, block, call, documented, objectLiteral, tryCatch } from "./layout.js";
import { isNamesOnly } from "./names.js";
import { entry } from "./file-names.js";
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
export function privateFunction(unit: Unit, converter: Converter, name: Code): Code {
  const frame: Frame = frameFor(unit, converter);
  const exit = (result: Code): Code => js`return ${result};`;
  const statements: Code[] = bodyStatements(frame, exit, (result) => [
    exit(converter.updates ? result : hooked(frame, result)),
  ]);
  return declaration(
    unit,
    converter,
    js`function ${name}`,
    [...publicParameters(unit, converter), ...hiddenParameters(unit, converter)],
    false,
    statements,
  );
}

export function publicFunction(unit: Unit, converter: Converter, name: Code, isExported: boolean): Code {
  const { names } = unit;
  const { errors, wrapErrors } = converter.mapping.options;
  const { async, throws } = unit.traitsOf(converter);
  const frame: Frame = frameFor(unit, converter);
  const places: Code[] = placeArguments(sourceValue(converter));
  const exit = (result: Code): Code =>
    js`return ${errors === "result" ? objectLiteral(["ok: true", entry("value", result)], true) : result};`;
  const applied = (): Code[] =>
    converter.hook === undefined
      ? [js`${call(names.builtIn("applyChanges"), CHANGES, ...places)};`, exit(TARGET)]
      : [exit(hooked(frame, TARGET))];

  let work: Code[];
  if (hasWorker(unit, converter)) {
    const args: Code[] = [...publicParameters(unit, converter), ...hiddenParameters(unit, converter)].map(([own]) =>
      own === "depth" ? "1" : variable(own),
    );
    const called: Code = awaitIf(
      async,
      call(js`${unit.calleeName(converter)}${ownTypeArguments(unit, converter)}`, ...args),
    );
    work = converter.updates ? [js`${called};`, ...applied()] : [exit(called)];
  } else {
    work = bodyStatements(frame, exit, (result) => (converter.updates ? applied() : [exit(hooked(frame, result))]));
  }
  const locals = hiddenParameters(unit, converter).flatMap(([own, type]): Code[] => {
    if (own === "depth" || !uses(concat(work), own)) return [];
    return [
      js`const ${own}: ${names.type(type)} = ${own === "seen" ? js`new ${names.value(globalSymbol("Map"))}()` : "[]"};`,
    ];
  });

  const failure = (): Code => {
    const error: Code = wrapErrors
      ? call(names.builtIn("resultError"), "error", ...places)
      : call(names.builtIn("originalError"), "error");
    return errors === "result" ? js`return { ok: false, error: ${error} };` : js`throw ${error};`;
  };
  const isGuarded: boolean = errors === "result" || (!wrapErrors && throws);
  const statements: Code[] = [
    ...locals,
    ...sourcesObject(unit, converter, work),
    ...(isGuarded ? [tryCatch(work, failure())] : work),
  ];
  const code: Code = declaration(
    unit,
    converter,
    js`function ${name}`,
    publicParameters(unit, converter),
    true,
    statements,
  );
  return documented(summaryOf(unit, converter), js`${isExported ? "export " : ""}${code}`);
}

/** Where a helper or a function takes several sources together, they are put in one object. */
function sourcesObject({ names }: Unit, converter: Converter, work: readonly Code[]): Code[] {
  if (!takesSeveral(converter) || !uses(concat(work), "from")) return [];
  const entries = (severalSources(converter.mapping) ?? []).map(({ symbol }): Code => {
    const local: Code = names.value(symbol);
    return names.nameOf(symbol) === symbol.exported ? local : entry(symbol.exported, local);
  });
  return [js`const from = ${objectLiteral(entries, true)};`];
}

function declaration(
  unit: Unit,
  converter: Converter,
  head: Code,
  parameters: readonly Parameter[],
  isPublic: boolean,
  statements: readonly Code[],
): Code {
  const prefix: Code = unit.traitsOf(converter).async ? "async " : "";
  const body: Code = concat(statements);
  return block(
    signature(unit, converter, js`${prefix}${head}`, parameters, returnType(unit, converter, isPublic), body),
    [...discardLast(parameters, body), ...statements],
  );
}

/** ESLint reports the unused parameters that no used one follows, with or without an underscore. */
function discardLast(parameters: readonly Parameter[], body: Code): Code[] {
  const name: string | undefined = parameters.at(-1)?.[0];
  return name === undefined || uses(body, name) ? [] : [js`void _${name};`];
}

function summaryOf({ names }: Unit, converter: Converter): Code[] {
  const { updates, from, to, item } = converter;
  const link = ({ ref, name }: End): Code => {
    if (!isNamesOnly(ref)) return js`\`${name}\``;
    const [only = "", ...others] = ref.parts;
    const isName: boolean =
      others.length === 0 && (typeof only !== "string" || (isIdentifier(only) && only !== "unknown"));
    return isName ? js`{@link ${names.type(ref)}}` : js`\`${names.type(ref)}\``;
  };
  if (item !== undefined) return [js`Converts each ${link(item.from)}`, js`to ${link(item.to)}.`];
  const several = takesSeveral(converter) ? severalSources(converter.mapping) : undefined;
  const parameters: string[] | undefined = several?.map(({ symbol }) => `\`${names.nameOf(symbol)}\``);
  const source: Code = parameters ? listWords(parameters, "and") : link(from);
  return updates
    ? [js`Updates ${link(to)}`, js`from ${source}, and returns it.`]
    : [js`Converts ${source}`, js`to ${link(to)}.`];
}
