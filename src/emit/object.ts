import type { FieldPlan, ObjectBody } from "../model/plan.js";
import { pathStep, quote } from "../model/type-ref.js";
import { callsIn, canThrow, flatten, runsCode, runsUserCode, withoutNotes } from "../model/walk.js";
import { isDefined } from "../support/collections.js";
import { invokeFunction } from "./calls.js";
import { Collector, collectsErrors } from "./collector.js";
import { indexStep } from "./exemptions.js";
import { fieldCode, type FieldCode, isConditional } from "./fields.js";
import { entry } from "./file-names.js";
import { type Frame, operand, placeArguments, type Value } from "./frame.js";
import { call, ifStatement, mentions, objectLiteral, tryCatch } from "./layout.js";
import { readFields } from "./reader.js";

/** How a function's body ends. */
export interface Ending {
  /** The statements that return a result. */
  finish(result: string): string[];
  /** The function's own name, if it remembers what it makes of each source. */
  readonly remembersAs?: string | undefined;
}

/** The fields whose values a collecting converter has put in variables. */
type Held = ReadonlyMap<FieldPlan, FieldCode>;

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

export function literalOf(
  frame: Frame,
  fields: readonly FieldPlan[],
  source: Value,
  compact: boolean,
  held: Held = new Map(),
): string {
  return objectLiteral(
    fields.map((field): string => {
      const { code } = held.get(field) ?? fieldCode(frame, field, source, false);
      return field.write === "rest" ? `...${code}` : entry(field.name, code);
    }),
    compact,
  );
}

export function objectStatements(frame: Frame, body: ObjectBody, from: Value, ending: Ending): string[] {
  const { names } = frame.unit;
  const { reader } = body;
  const source: Value = reader === undefined ? from : { ...from, code: "fields", data: from.code };
  const collector: Collector = new Collector(names);
  const main: string[] =
    body.construction.kind === "update"
      ? [...updating(frame, body, source, collector), ...ending.finish("target")]
      : building(frame, body, source, ending, collector);
  const statements: string[] =
    reader === undefined
      ? main
      : [
          `${mentions(main.join("\n"), "fields") ? "const fields = " : ""}${readFields(names, from.code, reader, collectsErrors(frame.converter))};`,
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

/** The failures for keys that no field takes come after those of the fields. */
function collectUnknownKeys({ unit, converter }: Frame, { reader }: ObjectBody, collector: Collector): void {
  if (reader?.onlyIgnore !== undefined && collectsErrors(converter))
    collector.attempt(`${call(unit.names.builtIn("refuseUnknownKeys"), "fields")};`);
}

function updating(frame: Frame, body: ObjectBody, source: Value, collector: Collector): string[] {
  for (const field of body.fields) {
    const statement: string = staging(frame, field, { ...source, current: "target" });
    if (isCollected(frame, field)) collector.attempt(statement);
    else collector.add(statement);
  }
  collectUnknownKeys(frame, body, collector);
  return collector.flush();
}

function building(frame: Frame, body: ObjectBody, source: Value, ending: Ending, collector: Collector): string[] {
  const { construction, fields } = body;
  const { finish, remembersAs } = ending;
  const { names } = frame.unit;
  // A field that can lead back to an instance has to wait until that exists.
  const waits = (field: FieldPlan): boolean =>
    construction.kind !== "literal" && !isInitial(body, field) && leadsBack(frame, field);
  if (remembersAs !== undefined && collectsErrors(frame.converter) && fields.some(waits))
    return [...buildingFirst(frame, body, source, remembersAs, collector), ...finish("to")];

  const type = (): string => names.type(frame.converter.to.ref);
  const forget: string[] = remembersAs === undefined ? [] : [forgetting(remembersAs)];
  const held: Held = holdFields(frame, fields, source, collector);
  collectUnknownKeys(frame, body, collector);
  const early: string[] = collector.flush(construction.kind === "literal" ? forget : []);
  assignFields(frame, body, source, held, collector);
  const later: string[] = collector.flush(forget);
  const made: string = making(frame, body, source, held);

  if (remembersAs === undefined)
    return [
      ...early,
      ...(later.length === 0 ? finish(made) : [`const to: ${type()} = ${made};`, ...later, ...finish("to")]),
    ];
  const start: string[] =
    construction.kind === "literal"
      ? [
          `const to = ${names.builtIn("reserve")}<${type()}>(seen, ${remembersAs}, from);`,
          ...early,
          `${call(names.builtIn("fill"), "to", made)};`,
        ]
      : [...early, `const to = ${remembering(frame, remembersAs, made)};`];
  return [...start, ...later, ...finish("to")];
}

/** Makes the instance before its other fields are tried, so that a failure of theirs cannot hide those that wait for it. */
function buildingFirst(
  frame: Frame,
  body: ObjectBody,
  source: Value,
  remembersAs: string,
  collector: Collector,
): string[] {
  const { names } = frame.unit;
  const initial: FieldPlan[] = body.fields.filter((field) => isInitial(body, field));
  const held: Held = holdFields(frame, initial, source, collector);
  const made: string = remembering(frame, remembersAs, making(frame, body, source, held));
  let start: string[] = [`const to = ${made};`];
  // With arguments, bad data can leave no instance. The other fields are then converted only for their failures.
  if (initial.length > 0) {
    collector.add(`let to!: ${names.type(frame.converter.to.ref)};`);
    collector.attempt(held.size === 0 ? `to = ${made};` : ifStatement("failed === undefined", `to = ${made};`));
    const trial: Collector = new Collector(names);
    for (const field of body.fields.filter((one) => !isInitial(body, one) && isCollected(frame, one))) {
      const { code, condition } = fieldCode(frame, field, source, true);
      const statement: string = `void ${operand(code)};`;
      trial.attempt(condition === undefined ? statement : ifStatement(condition, statement));
    }
    collectUnknownKeys(frame, body, trial);
    start = collector.flush([
      `${call(names.builtIn("abandon"), "seen", remembersAs, "from")};`,
      ...trial.take(),
      forgetting(remembersAs),
    ]);
  }
  assignFields(frame, body, source, held, collector);
  collectUnknownKeys(frame, body, collector);
  return [...start, ...collector.flush([forgetting(remembersAs)])];
}

/** Whether the field is given when the object is made, and not assigned after that. */
function isInitial({ construction }: ObjectBody, field: FieldPlan): boolean {
  return construction.kind === "literal"
    ? !isConditional(field)
    : field.write === "argument" || field.write === "fields";
}

function making(frame: Frame, body: ObjectBody, source: Value, held: Held): string {
  const { construction } = body;
  const { names } = frame.unit;
  const initial: FieldPlan[] = body.fields.filter((field) => isInitial(body, field));
  if (construction.kind === "new" || construction.kind === "factory") {
    const args: string[] = initial.map((field) => (held.get(field) ?? fieldCode(frame, field, source, false)).code);
    while (isOptionalArgument(initial[args.length - 1])) args.pop();
    return construction.kind === "new"
      ? call(`new ${names.value(construction.symbol)}`, ...args)
      : invokeFunction(frame, construction.fn, args);
  }
  const literal: string = literalOf(frame, initial, source, false, held);
  return construction.kind === "literal" && construction.needsCast
    ? call(`${names.builtIn("objectOf")}<${names.type(frame.converter.to.ref)}>`, literal)
    : literal;
}

function assignFields(frame: Frame, body: ObjectBody, source: Value, held: Held, collector: Collector): void {
  for (const field of body.fields.filter((one) => !isInitial(body, one))) {
    const statement: string = assignment(frame, field, held.get(field) ?? fieldCode(frame, field, source, true));
    const canFail: boolean =
      collectsErrors(frame.converter) && (field.write === "setter" || (isCollected(frame, field) && !held.has(field)));
    if (canFail) collector.attempt(statement);
    else collector.add(statement);
  }
}

function remembering({ unit: { names }, converter }: Frame, remembersAs: string, made: string): string {
  return call(`${names.builtIn("remember")}<${names.type(converter.to.ref)}>`, "seen", remembersAs, "from", made);
}

/** A failed object must not be found again, or it would be handed on incomplete. */
function forgetting(remembersAs: string): string {
  return `seen.get(${remembersAs})?.delete(from);`;
}

/** Whether the converter collects errors, and reading or converting this field can fail. */
function isCollected({ unit, converter }: Frame, { source, conversion }: FieldPlan): boolean {
  return (
    collectsErrors(converter) &&
    (canThrow(conversion, unit.plan.traits) || (source.kind === "path" && source.steps.some(runsCode)))
  );
}

/** Puts those of the fields in variables whose failures are collected. */
function holdFields(frame: Frame, fields: readonly FieldPlan[], source: Value, collector: Collector): Held {
  const collected: FieldPlan[] = fields.filter((field) => isCollected(frame, field));
  return new Map(
    collected.map((field): [FieldPlan, FieldCode] => {
      const { value, code, condition } = fieldCode(frame, field, source, true);
      const mayStayUnset: boolean = isConditional(field);
      const local: string = collector.hold(field.name, field.type, code, mayStayUnset, condition);
      return [
        field,
        { value, code: local, condition: mayStayUnset ? `${local} !== undefined` : undefined, mayOmit: false },
      ];
    }),
  );
}

function leadsBack({ unit, converter }: Frame, { conversion }: FieldPlan): boolean {
  const { cycle } = unit.traitsOf(converter);
  return (
    cycle !== undefined &&
    callsIn(flatten(conversion)).some((callee) => unit.traitsOf(callee.converter).cycle === cycle)
  );
}

function isOptionalArgument(field: FieldPlan | undefined): boolean {
  return field?.source.kind === "none" && field.source.reason === "optional";
}

function assignment(frame: Frame, field: FieldPlan, { code, condition, mayOmit, value }: FieldCode): string {
  const { name, write, accessors } = field;

  const isPlain: boolean = !mayOmit && name !== "__proto__" && (write === "property" || write === "index");
  const writer: string = accessors ? "callSetter" : mayOmit ? "setPresent" : "setField";
  const statement: string = isPlain
    ? `to${write === "index" ? indexStep(frame.unit.names, name) : pathStep(name)} = ${code};`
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
  const methods: string[] = [accessors?.get, accessors?.set].filter(isDefined).map(quote);
  const slot: string[] = accessors
    ? [call(names.builtIn(accessors.set ? "accessorOf" : "getterOf"), "target", ...methods), quote("value")]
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
