import type { Epoch } from "../../model/config.js";
import type { BuiltInCall, Constant, Conversion } from "../../model/plan.js";
import { isNumericMember, literalsOf, membersOf, primitiveOf, type Shape, type Template } from "../../model/shape.js";
import { globalSymbol, type SymbolRef } from "../../model/type-ref.js";
import { capitalize } from "../../model/words.js";
import { isDefined } from "../../support/lazy.js";
import { useSetting } from "../applied.js";
import { listOf } from "../constants.js";
import { sequence } from "../functions.js";
import type { Job } from "../job.js";
import { functionRemedy, refuse } from "../problems.js";
import { wellKnownType } from "../protobuf.js";

/** Pairs whose built-in is named after them, such as `stringToNumber`. */
const PLAIN: ReadonlySet<string> = new Set([
  "string>number",
  "number>string",
  "string>bigint",
  "bigint>string",
  "number>bigint",
  "bigint>number",
  "string>boolean",
  "boolean>string",
  "number>boolean",
  "boolean>number",
  "string>date",
  "date>string",
  "url>string",
  "objectId>string",
  "decimal>string",
  "decimal>number",
  "decimal>bigint",
  "timestamp>date",
  "timestamp>string",
  "date>timestamp",
  "string>timestamp",
]);

/** Pairs whose built-in is given the target's class. */
const WITH_CLASS: ReadonlyMap<string, string> = new Map([
  ["string>url", "stringToUrl"],
  ["string>objectId", "stringToObjectId"],
  ["string>decimal", "toDecimal"],
  ["number>decimal", "toDecimal"],
  ["bigint>decimal", "toDecimal"],
  ["bytes>buffer", "bytesToBuffer"],
]);

const INT64_MAKERS: ReadonlyMap<string | undefined, string> = new Map([
  ["number", "Number"],
  ["string", "String"],
  ["bigint", "BigInt"],
]);

const UUID_TEXTS: string = ",-,-,-,-,";

export function builtIn(job: Job): Conversion | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (to.kind === "scalar" && to.template !== undefined) return to.branded ? undefined : toTemplate(job, to.template);
  const isExact: boolean =
    to.kind === "value" || (to.kind === "scalar" && !to.branded) || (to.kind === "object" && to.class === undefined);
  const [source, target] = [familyOf(from), familyOf(to)];
  if (!isExact || source === undefined || target === undefined) return undefined;
  if (source === "string" && !canParseAll(from, target)) return undefined;
  // Whether a member's number is 0 or 1 says nothing about its meaning.
  if (target === "boolean" && literalsOf(from)?.some(isNumericMember)) return undefined;
  const conversion: Conversion | undefined = between(job, source, target);
  return conversion && forMessages(job, conversion);
}

/** The built-ins write the Timestamp and Duration of protobuf-es; ts-proto's have no type name, and other seconds. */
function forMessages(job: Job, conversion: Conversion): Conversion | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const message: Shape = to.kind === "object" ? to : from;
  if (message.kind !== "object") return conversion;
  const { fields } = message.members();
  const seconds: Shape | undefined = fields.find(({ name }) => name === "seconds")?.slot().shape;
  const int64: string | undefined =
    seconds &&
    membersOf(seconds)
      .map((member) => INT64_MAKERS.get(primitiveOf(member)))
      .find(isDefined);
  const isReadable: boolean =
    seconds !== undefined && membersOf(seconds).every((member) => INT64_MAKERS.has(primitiveOf(member)));
  if (int64 === undefined || (message === from && !isReadable)) {
    // A class may have a method for it.
    if (message.class !== undefined) return undefined;
    const help: string = `generate int64 as number, string or bigint (forceLong in ts-proto), or ${functionRemedy(job)}`;
    return refuse(job, "no-conversion", help, `the seconds of ${message.text()} are ${seconds?.text()}`);
  }
  if (message === from || (int64 === "BigInt" && fields.some(({ name }) => name === "$typeName"))) return conversion;
  const extra = fields.find(({ name, optional }) => !optional && name !== "seconds" && name !== "nanos");
  return extra === undefined
    ? sequence(conversion, call("secondsAs", { kind: "symbol", symbol: globalSymbol(int64) }))
    : refuse(job, "no-conversion", functionRemedy(job), `${message.text()} also requires ${extra.name}`);
}

export function call(name: string, ...args: Constant[]): BuiltInCall {
  return { kind: "built-in", name, args };
}

/** What the built-ins call this kind of value. */
export function familyOf(shape: Shape): string | undefined {
  if (shape.kind !== "value") return primitiveOf(shape) ?? wellKnownType(shape);
  return shape.valueClass === "object-id" ? "objectId" : shape.valueClass === "other" ? undefined : shape.valueClass;
}

export function toTemplate(job: Job, { texts, holes }: Template): Conversion | undefined {
  const { shape } = job.from.slot;
  // Had the literals fitted, they would have been assigned.
  if (literalsOf(shape) !== undefined) return undefined;
  const check: BuiltInCall = { ...call("stringToTemplate", listOf(texts), listOf(holes)), typeArguments: [job.to.ref] };
  const source: string | undefined = familyOf(shape);
  if (source === "string")
    return texts.join() === UUID_TEXTS && holes.every((hole) => hole === "string") ? call("stringToUuid") : check;
  // `${number}` and `${bigint}` hold the text of a number.
  const hole: string | undefined = texts.join() === "," ? holes[0] : undefined;
  const isNumeral: boolean =
    hole !== undefined && (source === hole || (hole === "number" && (source === "bigint" || source === "decimal")));
  return isNumeral ? sequence(call(`${source}ToString`), check) : undefined;
}

function between(job: Job, source: string, target: string): Conversion | undefined {
  const pair: string = `${source}>${target}`;
  if (PLAIN.has(pair)) return call(`${source}To${capitalize(target)}`);
  const withClass: string | undefined = WITH_CLASS.get(pair);
  if (withClass !== undefined) return construct(job, withClass);
  const via = (first: Conversion, family: string): Conversion | undefined => {
    const second: Conversion | undefined = between(job, family, target);
    return second && sequence(first, second);
  };
  switch (pair) {
    case "number>date":
    case "date>number":
      return epoch(job, source === "date");
    case "bytes>string":
    case "buffer>string":
      return call(`bytesTo${capitalize(useSetting(job, "encoding"))}`);
    case "string>bytes":
      return call(`${useSetting(job, "encoding")}ToBytes`);
    case "string>buffer":
      return via(call(`${useSetting(job, "encoding")}ToBytes`), "bytes");
    case "bytes>bytes":
    case "buffer>bytes":
      return call("copyBytes");
    case "buffer>buffer":
      return between(job, "bytes", target);
    case "decimal>decimal":
    case "url>url":
    case "objectId>objectId":
      return via(call(`${source}ToString`), "string");
    case "duration>number":
      return call("durationToMilliseconds");
    case "number>duration":
      return call("millisecondsToDuration");
    default:
      return undefined;
  }
}

function epoch(job: Job, fromDate: boolean): Conversion {
  const unit: Epoch | undefined = useSetting(job, "epoch");
  if (unit !== undefined) return call(fromDate ? `dateTo${capitalize(unit)}` : `${unit}ToDate`);
  const help: string =
    "set epoch to seconds or milliseconds on the mapping, or epoch=seconds or epoch=milliseconds in the field's tag";
  return refuse(job, "no-conversion", help, "the number could be seconds or milliseconds");
}

function construct(job: Job, name: string): Conversion {
  const { shape } = job.to.slot;
  const symbol: SymbolRef | undefined = shape.kind === "value" ? shape.classSymbol() : undefined;
  if (symbol !== undefined) return call(name, { kind: "symbol", symbol });
  return refuse(
    job,
    "cannot-construct",
    functionRemedy(job),
    `no module that the project imports exports the class ${shape.text()}`,
  );
}

/** Text that is known now is refused now, if it is sure to throw. */
function canParseAll(from: Shape, target: string): boolean {
  const form: RegExp | undefined =
    target === "boolean"
      ? /^(?:true|false|[01]|yes|no|on|off)$/i
      : ["number", "bigint", "decimal", "date", "timestamp"].includes(target)
        ? /^[+-]?\.?\d/
        : undefined;
  return form === undefined || (literalsOf(from) ?? []).every(({ value }) => form.test(String(value)));
}
