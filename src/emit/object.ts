import type { FieldPlan, ObjectBody } from "../model/plan.js";
import { ANY, pathStep, quote, type TypeRef } from "../model/type-ref.js";
import { callsIn, canThrow, flatten, runsCode, runsUserCode } from "../model/walk.js";
import { invokeFunction } from "./calls.js";
import { type Code, concat, js, uses, variable } from "./code.js";
import { Collector, collectsErrors } from "./collector.js";
import { indexStep } from "./exemptions.js";
import { fieldCode, type FieldCode, isConditional, valueOf } from "./fields.js";
import { entry } from "./file-names.js";
import { type Frame, FROM, placeArguments, SEEN, TARGET, type Value } from "./frame.js";
import { isKeptAssignment } from "./kept.js";
import { call, ifStatement, objectLiteral, operand, operation, tryCatch } from "./layout.js";
import { readFields } from "./reader.js";
import { takesAny } from "./signature.js";
import { setterPlaces, staging } from "./update.js";

/** How a function's body ends. */
export interface Ending {
  /** The statements that return a result. */
  finish(result: Code): Code[];
  /** The function's own name, if it remembers what it makes of each source. */
  readonly remembersAs?: Code | undefined;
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
    !body.isTrusted &&
    !fields.some(isConditional) &&
    !runsUserCode(body)
  );
}

/** Where values are kept that the target's type denies, one cast of the whole to `type` leaves each a plain copy. */
export function literalOf(
  frame: Frame,
  fields: readonly FieldPlan[],
  source: Value,
  type: TypeRef | undefined,
  compact: boolean,
  held: Held = new Map(),
): Code {
  const isBare = (field: FieldPlan): boolean =>
    type !== undefined && field.write !== "index" && !held.has(field) && isKeptAssignment(field.conversion);
  const literal: Code = objectLiteral(
    fields.map((field): Code => {
      const { code } = isBare(field)
        ? valueOf(frame, field, source)
        : (held.get(field) ?? fieldCode(frame, field, source, false));
      return field.write === "rest" ? js`...${code}` : entry(field.name, code);
    }),
    compact,
  );
  return type && fields.some(isBare) ? operation("as", literal, frame.unit.names.type(type)) : literal;
}

export function objectStatements(frame: Frame, body: ObjectBody, from: Value, ending: Ending): Code[] {
  const { names } = frame.unit;
  const { reader } = body;
  const isRetyped: boolean = body.isTrusted === true && !takesAny(frame.converter);
  const source: Value =
    reader === undefined && !isRetyped ? from : { ...from, code: variable("fields"), data: from.code };
  const collector: Collector = new Collector(names);
  const main: Code[] =
    body.construction.kind === "update"
      ? [...updating(frame, body, source, collector), ...ending.finish(TARGET)]
      : building(frame, body, source, ending, collector);
  const statements: Code[] =
    reader === undefined
      ? [
          ...(isRetyped && uses(concat(main), "fields") ? [js`const fields: ${names.type(ANY)} = ${from.code};`] : []),
          ...main,
        ]
      : [
          js`${uses(concat(main), "fields") ? "const fields = " : ""}${readFields(names, from.code, reader, collectsErrors(frame.converter))};`,
          ...main,
        ];

  const places: Code[] = placeArguments(from);
  const isPlaced: boolean = places.length > 0 && (reader !== undefined || runsUserCode(body));
  const placed: Code = isPlaced ? call(names.builtIn("errorAt"), "error", ...places) : "error";
  const thrown: Code =
    reader === undefined
      ? placed
      : call(names.builtIn("spelledAsIn"), from.code, placed, ...(reader.exact ? ["true"] : []));
  return thrown === "error" ? statements : [tryCatch(statements, js`throw ${thrown};`)];
}

/** The failures for keys that no field takes come after those of the fields. */
function collectUnknownKeys({ unit, converter }: Frame, { reader }: ObjectBody, collector: Collector): void {
  if (reader?.onlyIgnore !== undefined && collectsErrors(converter))
    collector.attempt(js`${call(unit.names.builtIn("refuseUnknownKeys"), variable("fields"))};`);
}

function updating(frame: Frame, body: ObjectBody, source: Value, collector: Collector): Code[] {
  for (const field of body.fields) {
    const statement: Code = staging(frame, field, { ...source, current: TARGET });
    if (isCollected(frame, field)) collector.attempt(statement);
    else collector.add(statement);
  }
  collectUnknownKeys(frame, body, collector);
  return collector.flush();
}

function building(frame: Frame, body: ObjectBody, source: Value, ending: Ending, collector: Collector): Code[] {
  const { construction, fields } = body;
  const { finish, remembersAs } = ending;
  const { names } = frame.unit;
  // A field that can lead back to an instance has to wait until that exists.
  const waits = (field: FieldPlan): boolean =>
    construction.kind !== "literal" && !isInitial(body, field) && leadsBack(frame, field);
  if (remembersAs !== undefined && collectsErrors(frame.converter) && fields.some(waits))
    return [...buildingFirst(frame, body, source, remembersAs, collector), ...finish("to")];

  const type = (): Code => names.type(frame.converter.to.ref);
  const forget: Code[] = remembersAs === undefined ? [] : [forgetting(remembersAs)];
  const held: Held = holdFields(frame, fields, source, collector);
  collectUnknownKeys(frame, body, collector);
  const early: Code[] = collector.flush(construction.kind === "literal" ? forget : []);
  assignFields(frame, body, source, held, collector);
  const later: Code[] = collector.flush(forget);
  const made: Code = making(frame, body, source, held);

  if (remembersAs === undefined)
    return [
      ...early,
      ...(later.length === 0 ? finish(made) : [js`const to: ${type()} = ${made};`, ...later, ...finish("to")]),
    ];
  const start: Code[] =
    construction.kind === "literal"
      ? [
          js`const to = ${call(js`${names.builtIn("reserve")}<${type()}>`, SEEN, remembersAs, FROM)};`,
          ...early,
          js`${call(names.builtIn("fill"), "to", made)};`,
        ]
      : [...early, js`const to = ${remembering(frame, remembersAs, made)};`];
  return [...start, ...later, ...finish("to")];
}

/** Makes the instance before its other fields are tried, so that a failure of theirs cannot hide those that wait for it. */
function buildingFirst(frame: Frame, body: ObjectBody, source: Value, remembersAs: Code, collector: Collector): Code[] {
  const { names } = frame.unit;
  const initial: FieldPlan[] = body.fields.filter((field) => isInitial(body, field));
  const held: Held = holdFields(frame, initial, source, collector);
  const made: Code = remembering(frame, remembersAs, making(frame, body, source, held));
  let start: Code[] = [js`const to = ${made};`];
  // With arguments, bad data can leave no instance. The other fields are then converted only for their failures.
  if (initial.length > 0) {
    collector.add(js`let to!: ${names.type(frame.converter.to.ref)};`);
    collector.attempt(held.size === 0 ? js`to = ${made};` : ifStatement("failed === undefined", js`to = ${made};`));
    const trial: Collector = new Collector(names);
    for (const field of body.fields.filter((one) => !isInitial(body, one) && isCollected(frame, one))) {
      const { code, condition } = fieldCode(frame, field, source, true);
      const statement: Code = js`void ${operand(code)};`;
      trial.attempt(condition === undefined ? statement : ifStatement(condition, statement));
    }
    collectUnknownKeys(frame, body, trial);
    start = collector.flush([
      js`${call(names.builtIn("abandon"), SEEN, remembersAs, FROM)};`,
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

function making(frame: Frame, body: ObjectBody, source: Value, held: Held): Code {
  const { construction } = body;
  const { names } = frame.unit;
  const initial: FieldPlan[] = body.fields.filter((field) => isInitial(body, field));
  if (construction.kind === "new" || construction.kind === "factory") {
    const args: Code[] = initial.map((field) => (held.get(field) ?? fieldCode(frame, field, source, false)).code);
    while (isOptionalArgument(initial[args.length - 1])) args.pop();
    return construction.kind === "new"
      ? call(js`new ${names.value(construction.symbol)}`, ...args)
      : invokeFunction(frame, construction.fn, args);
  }
  const needsCast: boolean = construction.kind === "literal" && construction.needsCast;
  const literal: Code = literalOf(frame, initial, source, needsCast ? undefined : frame.converter.to.ref, false, held);
  return needsCast ? call(js`${names.builtIn("objectOf")}<${names.type(frame.converter.to.ref)}>`, literal) : literal;
}

function assignFields(frame: Frame, body: ObjectBody, source: Value, held: Held, collector: Collector): void {
  for (const field of body.fields.filter((one) => !isInitial(body, one))) {
    const statement: Code = assignment(frame, field, held.get(field) ?? fieldCode(frame, field, source, true));
    const canFail: boolean =
      collectsErrors(frame.converter) && (field.write === "setter" || (isCollected(frame, field) && !held.has(field)));
    if (canFail) collector.attempt(statement);
    else collector.add(statement);
  }
}

function remembering({ unit: { names }, converter }: Frame, remembersAs: Code, made: Code): Code {
  return call(js`${names.builtIn("remember")}<${names.type(converter.to.ref)}>`, SEEN, remembersAs, FROM, made);
}

/** A failed object must not be found again, or it would be handed on incomplete. */
function forgetting(remembersAs: Code): Code {
  return js`${SEEN}.get(${remembersAs})?.delete(${FROM});`;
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
      const local: Code = collector.hold(field.name, field.type, code, mayStayUnset, condition);
      return [
        field,
        { value, code: local, condition: mayStayUnset ? js`${local} !== undefined` : undefined, mayOmit: false },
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

function assignment(frame: Frame, field: FieldPlan, { code, condition, mayOmit, value }: FieldCode): Code {
  const { name, write, accessors } = field;

  const isPlain: boolean = !mayOmit && name !== "__proto__" && (write === "property" || write === "index");
  const writer: string = accessors ? "callSetter" : mayOmit ? "setPresent" : "setField";
  const statement: Code = isPlain
    ? js`to${write === "index" ? indexStep(frame.unit.names, name) : pathStep(name)} = ${code};`
    : js`${call(frame.unit.names.builtIn(writer), "to", quote(accessors?.set ?? name), code, ...setterPlaces(field, value))};`;
  return condition === undefined ? statement : ifStatement(condition, statement);
}
