import type { TextFormat } from "../../model/config.js";
import type { Conversion } from "../../model/plan.js";
import { isUntyped, itemSlotOf, present, primitiveOf } from "../../model/shape.js";
import { builtInSymbol, genericRef, plainRef, type TypeRef } from "../../model/type-ref.js";
import type { ValueStep } from "../../model/value-type.js";
import { arraySide } from "../collections/list.js";
import { literal } from "../core/constants.js";
import { innerJob, narrowJob, withLanding, withSettings } from "../core/derive.js";
import { type Job, presentSide, seenAs, type Side } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { refuse } from "../messages/problems.js";
import { advise, withoutInTag } from "../messages/remedies.js";
import { useSetting } from "../scope/used-settings.js";
import { builtInCall, stepCall } from "./built-in.js";

// `format=` and `separator=` say what the string side of a field holds.

const DATE_WRITERS: Readonly<Record<Exclude<TextFormat, "json">, ValueStep>> = {
  date: { call: "dateToDay", loses: "the time of day is cut" },
  iso: { call: "dateToString" },
};
const SPLIT: ValueStep = { call: "splitText", loses: "the spaces around the items are dropped" };
const JOIN: ValueStep = {
  call: "joinText",
  loses: "the items come back trimmed, and a list of one empty item as an empty list",
};
const PARSE_JSON: ValueStep = {
  call: "readJsonText",
  loses: "the text comes back without its layout and its undeclared keys",
};

/** Where neither side is text, the setting goes on to the items of a collection or the members of a union. */
export function textFormat(job: Job): Conversion | undefined {
  const { format, separator, named } = job.settings;
  if (named !== undefined) return undefined;
  if (separator !== undefined) return separated(job, separator);
  if (format === undefined) return undefined;
  return format === "json" ? jsonText(job) : dateText(job, format);
}

function jsonText(job: Job): Conversion | undefined {
  const { planner, from, to } = job;
  const { types } = planner;
  const plain: Job = withSettings(job, { format: undefined, update: undefined, implied: true });
  if (isText(from) && takesText(job)) {
    useSetting(job, "format");
    return refuse(
      job,
      "bad-tag",
      advise`give one side the type that the text holds, or remove ${withoutInTag([to, from], "format", "format=json")}`,
      "both sides are strings, so either could be the JSON text",
    );
  }
  const read = (): Conversion => {
    const parsed: Side = { ...seenAs(from, types.unknown.shape), slot: { ...types.unknown, undefinable: false } };
    return sequence(
      stepCall(PARSE_JSON),
      planner.convert(
        withLanding(innerJob(plain, parsed, to), { ...job.landing, omitEmpty: false, isPrecaution: false }),
      ),
    );
  };
  const writes: boolean = takesText(job) || (isUntyped(to.slot.shape) && !isUntyped(from.slot.shape));
  const isOpenSource: boolean = isUntyped(from.slot.shape) && !isUntyped(to.slot.shape);
  if (!isText(from) && !writes && !isOpenSource) return undefined;
  useSetting(job, "format");
  if (isText(from)) return read();
  if (!writes) return whenText(read(), planner.convertPresent(plain));
  const ref: TypeRef = genericRef("NonNullable", plainRef(builtInSymbol("JsonData")));
  const data: Side = { ...seenAs(to, types.json(), ref), name: "Json" };
  return sequence(planner.convertPresent(innerJob(plain, presentSide(from), data)), builtInCall("writeJsonText"));
}

function dateText(job: Job, format: keyof typeof DATE_WRITERS): Conversion | undefined {
  const { planner, from, to } = job;
  const plain: Job = withSettings(job, { format: undefined, isAskedFor: job.scope.options.trust });
  const date = (side: Side): Side => seenAs(side, planner.types.date);
  const isNumber = ({ slot }: Side): boolean => primitiveOf(slot.shape) === "number";
  const used = (conversion: Conversion): Conversion => (useSetting(job, "format"), conversion);
  if (takesText(job) || (isUntyped(to.slot.shape) && !isUntyped(from.slot.shape) && !isText(from))) {
    const toDate: Conversion = planner.convertPresent(narrowJob(plain, from, date(to)));
    return planner.isValid(toDate) || isNumber(from)
      ? used(sequence(toDate, stepCall(DATE_WRITERS[format])))
      : undefined;
  }
  if (!isText(from) && !isUntyped(from.slot.shape)) return undefined;
  // A type that reads its own text may keep more of it than a Date does.
  if (planner.types.valueTypeOf(to.slot.shape)?.isDate) return used(planner.convertPresent(plain));
  const onward: Conversion = planner.convertPresent(narrowJob(plain, date(from), to));
  if (isUntyped(to.slot.shape) || !(planner.isValid(onward) || isNumber(to))) return undefined;
  if (isText(from)) return used(sequence(builtInCall("stringToDate"), onward));
  return used(whenText(sequence(builtInCall("stringToDate"), onward), planner.convertPresent(plain)));
}

function separated(job: Job, separator: string): Conversion | undefined {
  const { planner, from, to } = job;
  const plain: Job = withSettings(job, { separator: undefined, update: undefined });
  const texts = (side: Side): Side =>
    arraySide(job, side, { slot: present(planner.types.scalar("string")), ref: plainRef("string") });
  const isList = ({ slot: { shape } }: Side): boolean => shape.kind === "tuple" || itemSlotOf(shape) !== undefined;
  if (isList(from) && (takesText(job) || isUntyped(to.slot.shape))) {
    useSetting(job, "separator");
    return sequence(planner.convertPresent(narrowJob(plain, from, texts(to))), stepCall(JOIN, literal(separator)));
  }
  if (!isList(to) || !(isText(from) || isUntyped(from.slot.shape))) return undefined;
  useSetting(job, "separator");
  const read: Conversion = sequence(
    stepCall(SPLIT, literal(separator)),
    planner.convertPresent(narrowJob(isText(from) ? plain : withSettings(plain, { isData: true }), texts(from), to)),
  );
  return isText(from) ? read : whenText(read, planner.convertPresent(plain));
}

/** Untyped data may hold the text, or what a driver has already made of it. */
function whenText(matching: Conversion, otherwise: Conversion): Conversion {
  return { kind: "when", type: "string", absent: { null: false, undefined: false }, matching, otherwise };
}

function isText({ slot: { shape } }: Side): boolean {
  return shape.kind === "scalar" && shape.base === "string";
}

function takesText({ planner, to }: Job): boolean {
  return to.slot.shape.id === planner.types.scalar("string").id;
}
