// Says when two parts of a plan are the same. Each function returns a key that is equal exactly for parts that give the
// same code, and leaves out what only serves messages.
import { tupleKey } from "../support/key.js";
import type { KeyPart } from "../support/key.js";
import type { ConversionFunction } from "./function.js";
import type {
  Absence,
  AbsentOutcome,
  Body,
  CallArgument,
  Construction,
  Conversion,
  Converter,
  Empty,
  FieldSource,
  KeyReader,
  Step,
  Switch,
  Test,
} from "./plan.js";
import type { Slot } from "./shape.js";
import type { SymbolRef, TypeRef } from "./type-ref.js";
import { conversionsIn, partsOf, withoutNotes } from "./walk.js";

/** Returns what stands for a converter in the key of its caller. */
export type CalleeKey = (callee: Converter) => string;

export function isSameSymbol(one: SymbolRef | undefined, other: SymbolRef | undefined): boolean {
  return optional(one, symbolKey) === optional(other, symbolKey);
}

export function symbolKey({ origin, exported, members }: SymbolRef): string {
  const module =
    origin.kind === "file"
      ? origin.path
      : origin.kind === "package"
        ? origin.specifier
        : origin.kind === "private"
          ? origin.id
          : undefined;
  return tupleKey(origin.kind, module, exported, ...members);
}

export function refKey({ parts }: TypeRef): string {
  return tupleKey(...parts.map((part) => (typeof part === "string" ? part : symbolKey(part))));
}

export function slotKey({ shape, nullable, undefinable }: Slot): string {
  return tupleKey(shape.id, nullable, undefinable);
}

export function outcomeKey(outcome: AbsentOutcome): string {
  switch (outcome.kind) {
    case "omit":
    case "throw":
      return outcome.kind;
    case "literal":
      return tupleKey(typeof outcome.value, String(outcome.value), optional(outcome.cast, refKey));
    case "symbol":
      return symbolKey(outcome.symbol);
    case "list":
      return tupleKey(outcome.isTuple ? "tuple" : "list", ...outcome.items.map(outcomeKey));
    case "object":
      return tupleKey("object", ...outcome.entries.flatMap(([name, value]) => [name, outcomeKey(value)]));
    case "new":
      return tupleKey("new", symbolKey(outcome.symbol), ...outcome.args.map(outcomeKey));
  }
}

export function emptyKey(empty: Empty): string {
  return "test" in empty ? empty.test : tupleKey(outcomeKey(empty.value), empty.property);
}

export function absenceKey(absence: Absence | undefined): string {
  if (absence === undefined) return "";
  const { onNull, onUndefined, onEmpty, empties, exact, isPrecaution } = absence;
  const outcomes = [onNull, onUndefined, onEmpty].map((outcome) => optional(outcome, outcomeKey));
  return tupleKey(...outcomes, exact === true, isPrecaution === true, ...empties.map(emptyKey));
}

export function testKey(test: Test): string {
  switch (test.kind) {
    case "array":
    case "record":
      return test.kind;
    case "typeof":
      return tupleKey(test.kind, test.type);
    case "instance":
      return tupleKey(test.kind, symbolKey(test.symbol), test.orKey, test.guard, test.keepsType === true);
    case "key":
      return tupleKey(test.kind, test.key, test.by);
  }
}

export function conversionKey(given: Conversion, calleeKey: CalleeKey): string {
  const conversion: Conversion = withoutNotes(given);
  const parts: string[] = partsOf(conversion).map((part) => conversionKey(part, calleeKey));
  return tupleKey(conversion.kind, ...ownKeyParts(conversion, calleeKey), ...parts);
}

export function bodyKey(body: Body, calleeKey: CalleeKey): string {
  const conversions: string[] = conversionsIn(body).map((conversion) => conversionKey(conversion, calleeKey));
  return tupleKey(body.kind, ...frameKeyParts(body), ...conversions);
}

/** Returns what tells a conversion from others of its kind, apart from the conversions that it holds. */
function ownKeyParts(conversion: Conversion, calleeKey: CalleeKey): KeyPart[] {
  switch (conversion.kind) {
    case "assign":
    case "incomplete":
    case "sequence":
    case "merge-list":
    case "promise":
      return [];
    case "merge":
      return [...(conversion.renewal?.fixed ?? [])];
    case "pick":
      return [stepsKey(conversion.steps)];
    case "wrap":
      return [conversion.name];
    case "constant":
      return [outcomeKey(conversion.value)];
    case "cast":
      return [refKey(conversion.to), conversion.through];
    case "absent":
      return [absenceKey(conversion.absence)];
    case "kept":
      return [optional(conversion.cast, refKey), conversion.isObject === true];
    case "construct":
      return [symbolKey(conversion.symbol)];
    case "copy":
      return [conversion.maxDepth, conversion.keepsReferences, ...conversion.declared];
    case "built-in":
      return [
        conversion.name,
        ...(conversion.args ?? []).map(outcomeKey),
        ...(conversion.typeArguments ?? []).map(refKey),
      ];
    case "function":
      return [
        functionKey(conversion.fn),
        optional(conversion.context, refKey),
        optional(conversion.args, (args) => tupleKey(...args.map(argumentKey))),
        ...(conversion.typeArguments ?? []).map(refKey),
      ];
    case "converter":
      return [calleeKey(conversion.converter), ...(conversion.instance?.typeArguments ?? []).map(refKey)];
    case "list":
    case "keyed":
      return [conversion.from, conversion.to];
    case "when":
      return [conversion.type, conversion.absent.null, conversion.absent.undefined];
    case "problem":
      return [conversion.diagnostic.message];
  }
}

/** Returns what a body is apart from its conversions. */
function frameKeyParts(body: Body): KeyPart[] {
  switch (body.kind) {
    case "value":
      return [];
    case "tuple":
      return [
        body.minLength,
        ...body.parts.flatMap(({ index, after, type }) => [index, after, optional(type, refKey)]),
      ];
    case "object":
      return [
        constructionKey(body.construction),
        optional(body.reader, readerKey),
        body.isGroup === true,
        body.isTrusted === true,
        ...body.fields.map(({ name, write, accessors, source }) =>
          tupleKey(name, write, accessors?.set, sourceKey(source)),
        ),
      ];
    case "choice":
      return [
        optional(body.values, switchKey),
        optional(body.variants, switchKey),
        typeof body.otherwise === "string" && body.otherwise,
        ...body.branches.map(({ test }) => testKey(test)),
      ];
  }
}

function argumentKey(argument: CallArgument): string {
  return tupleKey(
    argument.kind,
    "name" in argument && argument.name,
    argument.kind === "constant" && outcomeKey(argument.value),
    "symbol" in argument && symbolKey(argument.symbol),
  );
}

function functionKey({ name, symbol, async, unwrappers }: ConversionFunction): string {
  return tupleKey(name, optional(symbol, symbolKey), async, ...unwrappers.map(symbolKey));
}

function constructionKey(construction: Construction): string {
  switch (construction.kind) {
    case "literal":
      return tupleKey(construction.kind, construction.needsCast);
    case "new":
      return symbolKey(construction.symbol);
    case "factory":
      return functionKey(construction.fn);
    case "update":
      return construction.kind;
  }
}

function sourceKey(source: FieldSource): string {
  switch (source.kind) {
    case "path":
      return stepsKey(source.steps);
    case "group":
      return tupleKey(
        absenceKey(source.absence),
        ...source.inputs.map(({ steps, empties }) => tupleKey(stepsKey(steps), ...empties.map(emptyKey))),
      );
    case "data":
      return source.kind;
    case "caller":
      return refKey(source.type);
    case "none":
      return source.reason;
  }
}

function stepsKey(steps: readonly Step[]): string {
  return tupleKey(
    ...steps.map(({ name, read, afterAbsent, passesNull, through, path = [] }) =>
      tupleKey(name, read, afterAbsent, passesNull === true, through, ...path),
    ),
  );
}

function switchKey({ property, cases, trims }: Switch): string {
  const labels: string[] = cases.map((one) => tupleKey(...one.labels.map(outcomeKey)));
  return tupleKey(property?.name, property?.target, optional(property?.reader, readerKey), trims === true, ...labels);
}

function readerKey(reader: KeyReader): string {
  const { keys, exact, onlyIgnore, paths, nested, clearable = [], untyped, keepsData } = reader;
  const listKey = (texts: readonly string[]): string => tupleKey(...texts);
  const pairs = [paths, nested].map((all) => listKey(all.map(([key, rest]) => tupleKey(key, ...rest))));
  return tupleKey(
    listKey(keys),
    exact,
    optional(onlyIgnore, listKey),
    ...pairs,
    listKey(clearable),
    untyped,
    keepsData === true,
    optional(reader.form, (kinds) => listKey(kinds.flat())),
    listKey((reader.separators ?? []).flat()),
    reader.query === true,
  );
}

function optional<Part>(part: Part | undefined, keyOf: (part: Part) => string): string | undefined {
  return part === undefined ? undefined : keyOf(part);
}
