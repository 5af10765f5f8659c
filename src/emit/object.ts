import type { FieldPlan, ObjectBody } from "../model/plan.js";
import { pathStep, quote } from "../model/type-ref.js";
import { callsIn, flatten, runsUserCode, withoutNotes } from "../model/walk.js";
import { invokeFunction } from "./calls.js";
import { fieldCode, isConditional } from "./fields.js";
import { type Frame, placeArguments, type Value } from "./frame.js";
import { call, ifStatement, mentions, objectLiteral, tryCatch } from "./layout.js";
import { readFields } from "./reader.js";
import { entry } from "./file-names.js";

/** How a function's body ends. */
export interface Ending {
  /** The statements that return a result. */
  finish(result: string): string[];
  /** The function's own name, if it remembers what it makes of each source. */
  readonly remembersAs?: string | undefined;
}

/** Whether the object is one literal, which can stand where it is needed. */
export function isOneLiteral(body: ObjectBody): boolean {
  const { construction, fields, reader } = body;
  return (
    construction.kind === "literal" &&
    !construction.needsCast &&
    reader === undefined &&
    !fields.some(isConditional) &&
    !runsUserCode(body)
  );
}

export function literalOf(frame: Frame, fields: readonly FieldPlan[], source: Value, compact: boolean): string {
  return objectLiteral(
    fields.map((field) => entry(field.name, fieldCode(frame, field, source, false).code)),
    compact,
  );
}

export function objectStatements(frame: Frame, body: ObjectBody, from: Value, ending: Ending): string[] {
  const { names } = frame.unit;
  const { reader, fields } = body;
  const source: Value = reader === undefined ? from : { ...from, code: "fields", data: from.code };
  const main: string[] =
    body.construction.kind === "update"
      ? [...fields.map((field) => staging(frame, field, { ...source, current: "target" })), ...ending.finish("target")]
      : building(frame, body, source, ending);
  const statements: string[] =
    reader === undefined
      ? main
      : [
          `${mentions(main.join("\n"), "fields") ? "const fields = " : ""}${readFields(names, from.code, reader)};`,
          ...main,
        ];

  const places: string[] = placeArguments(from);
  const isPlaced: boolean = places.length > 0 && (reader !== undefined || runsUserCode(body));
  const placed: string = isPlaced ? call(names.builtIn("errorAt"), "error", ...places) : "error";
  const thrown: string =
    reader === undefined
      ? placed
      : call(names.builtIn("spelledAsIn"), from.code, placed, ...(reader.exact ? ["true"] : []));
  return thrown === "error" ? statements : [tryCatch(statements, `throw ${thrown};`)];
}

function building(
  frame: Frame,
  { construction, fields }: ObjectBody,
  source: Value,
  { finish, remembersAs }: Ending,
): string[] {
  const { names } = frame.unit;
  const type = (): string => names.type(frame.converter.to.ref);
  const isInitial = (field: FieldPlan): boolean =>
    construction.kind === "literal" ? !isConditional(field) : field.write === "argument" || field.write === "fields";
  const initial: FieldPlan[] = fields.filter(isInitial);
  const later: string[] = fields.filter((field) => !isInitial(field)).map((field) => assignment(frame, field, source));

  let made: string;
  if (construction.kind === "new" || construction.kind === "factory") {
    const args: string[] = initial.map((field) => fieldCode(frame, field, source, false).code);
    while (isOptionalArgument(initial[args.length - 1])) args.pop();
    made =
      construction.kind === "new"
        ? call(`new ${names.value(construction.symbol)}`, ...args)
        : invokeFunction(frame, construction.fn, args);
  } else {
    made = literalOf(frame, initial, source, false);
    if (construction.kind === "literal" && construction.needsCast)
      made = call(`${names.builtIn("objectOf")}<${type()}>`, made);
  }

  if (remembersAs === undefined)
    return later.length === 0 ? finish(made) : [`const to: ${type()} = ${made};`, ...later, ...finish("to")];
  const start: string[] =
    construction.kind === "literal"
      ? [
          `const to = ${names.builtIn("reserve")}<${type()}>(seen, ${remembersAs}, from);`,
          `${call(names.builtIn("fill"), "to", made)};`,
        ]
      : [`const to = ${call(`${names.builtIn("remember")}<${type()}>`, "seen", remembersAs, "from", made)};`];
  return [...start, ...later, ...finish("to")];
}

function isOptionalArgument(field: FieldPlan | undefined): boolean {
  return field?.source.kind === "none" && field.source.reason === "optional";
}

function assignment(frame: Frame, field: FieldPlan, source: Value): string {
  const { name, write, accessors } = field;
  const { code, condition, mayOmit, value } = fieldCode(frame, field, source, true);
  const isPlain: boolean = !mayOmit && name !== "__proto__" && (write === "property" || write === "index");
  const writer: string = accessors ? "callSetter" : mayOmit ? "setPresent" : "setField";
  const statement: string = isPlain
    ? `to${write === "index" ? `[${quote(name)}]` : pathStep(name)} = ${code};`
    : `${call(frame.unit.names.builtIn(writer), "to", quote(accessors?.set ?? name), code, ...setterPlaces(field, value))};`;
  return condition === undefined ? statement : ifStatement(condition, statement);
}

function staging(frame: Frame, field: FieldPlan, source: Value): string {
  const conversion = withoutNotes(field.conversion);
  // `stage` skips `undefined` itself.
  const isCopied: boolean =
    conversion.kind === "absent" && conversion.present.kind === "assign" && conversion.absence.onNull?.kind !== "throw";
  const { code, condition, value } = fieldCode(frame, field, source, !isCopied);
  const { names } = frame.unit;
  const { name, accessors } = field;
  const slot: string[] = accessors
    ? [call(names.builtIn("accessorOf"), "target", quote(accessors.get), quote(accessors.set)), quote("value")]
    : ["target", quote(name)];
  const statement: string = `${call(names.builtIn("stage"), "changes", ...slot, code, ...setterPlaces(field, value))};`;
  return condition === undefined ? statement : ifStatement(condition, statement);
}

function setterPlaces(field: FieldPlan, value: Value): string[] {
  return reachesSetter(field) ? placeArguments(value) : [];
}

/** Whether the field is a setter, or an update merges into an object that holds one. */
function reachesSetter(start: FieldPlan): boolean {
  const reached: Set<FieldPlan> = new Set([start]);
  for (const { write, conversion } of reached) {
    if (write === "setter") return true;
    for (const { converter } of callsIn(flatten(conversion))) {
      if (converter.updates && converter.body.kind === "object")
        for (const field of converter.body.fields) reached.add(field);
    }
  }
  return false;
}
