import type { Finding } from "./diagnostic.js";
import type {
  Absence,
  AbsentKinds,
  Body,
  Conversion,
  Converter,
  ConverterCall,
  FieldPlan,
  ObjectBody,
  Step,
  Traits,
} from "./plan.js";

/** Returns the conversions that this one holds. Each switch here names every kind, so a new one fails to compile. */
export function partsOf(conversion: Conversion): readonly Conversion[] {
  switch (conversion.kind) {
    case "absent":
    case "kept":
      return [conversion.present];
    case "sequence":
      return [conversion.first, conversion.second];
    case "when":
      return [conversion.matching, conversion.otherwise];
    case "list":
      return [conversion.item];
    case "keyed":
      return [conversion.key, conversion.value];
    case "merge":
      return [conversion.update, conversion.missing, ...(conversion.renewal ? [conversion.renewal.make] : [])];
    case "merge-list":
      return [conversion.item, conversion.keys.from, conversion.keys.to];
    case "promise":
      return [conversion.value];
    case "pick":
      return [conversion.inner];
    case "problem":
      return conversion.inner === undefined ? [] : [conversion.inner];
    case "assign":
    case "constant":
    case "incomplete":
    case "cast":
    case "construct":
    case "copy":
    case "built-in":
    case "wrap":
      return [];
    case "function":
      return (conversion.args ?? []).flatMap((argument) => (argument.kind === "callback" ? [argument.conversion] : []));
    case "converter":
      return conversion.instance?.callbacks ?? [];
  }
}

/** The conversion inside any warnings about it. */
export function withoutNotes(conversion: Conversion): Conversion {
  return conversion.kind === "problem" && conversion.inner !== undefined ? withoutNotes(conversion.inner) : conversion;
}

/** The step that is handed the value. */
export function firstStepOf(conversion: Conversion): Conversion {
  const bare: Conversion = withoutNotes(conversion);
  return bare.kind === "sequence" ? firstStepOf(bare.first) : bare;
}

/** The absent values that these may make of a present one, because a function in them returns such a value. */
export function absentResultsOf(...conversions: readonly Conversion[]): AbsentKinds {
  const resultsOf = (given: Conversion): (null | undefined)[] => {
    const step: Conversion = withoutNotes(given);
    if (step.kind === "sequence") return resultsOf(step.second);
    if (step.kind === "when" || step.kind === "kept") return partsOf(step).flatMap(resultsOf);
    if (step.kind === "absent") {
      const outcomes = [step.absence.onNull, step.absence.onUndefined].flatMap((outcome) =>
        outcome?.kind === "literal" && (outcome.value === null || outcome.value === undefined) ? [outcome.value] : [],
      );
      return [...outcomes, ...resultsOf(step.present)];
    }
    const helper = step.kind === "converter" && step.converter.role === "helper" ? step.converter : undefined;
    const kinds: AbsentKinds | undefined = step.kind === "function" ? step.gives : helper?.to.slot;
    return [...(kinds?.nullable ? [null] : []), ...(kinds?.undefinable ? [undefined] : [])];
  };
  const results: (null | undefined)[] = conversions.flatMap(resultsOf);
  return { nullable: results.includes(null), undefinable: results.includes(undefined) };
}

/** The conversion and all its parts, without entering the converters that they call. */
export function flatten(conversion: Conversion): Conversion[] {
  const all: Conversion[] = [conversion];
  for (const next of all) all.push(...partsOf(next));
  return all;
}

/** The steps that run before the conversion returns, which leaves out those that wait for a promise. */
export function promptSteps(conversion: Conversion): Conversion[] {
  const all: Conversion[] = [conversion];
  for (const next of all) if (next.kind !== "promise") all.push(...partsOf(next));
  return all;
}

export function conversionsIn(body: Body): Conversion[] {
  switch (body.kind) {
    case "value":
      return [body.conversion];
    case "object":
      return body.fields.map((field) => field.conversion);
    case "tuple":
      return body.parts.map((part) => part.conversion);
    case "choice": {
      const options = [...(body.values?.cases ?? []), ...body.branches, ...(body.variants?.cases ?? [])];
      const last: Conversion[] = typeof body.otherwise === "string" ? [] : [body.otherwise];
      return [...options.map((option) => option.conversion), ...last];
    }
  }
}

/** Every pass over the plan asks for the steps of each body, so they are listed once. */
const stepsByBody: WeakMap<Body, readonly Conversion[]> = new WeakMap();

/** Everything that the converter's own code does. */
export function stepsOf({ body, hook }: Converter): readonly Conversion[] {
  const steps: readonly Conversion[] = stepsByBody.get(body) ?? conversionsIn(body).flatMap(flatten);
  stepsByBody.set(body, steps);
  return hook === undefined ? steps : [...steps, hook];
}

export function problemsIn(steps: readonly Conversion[]): Finding[] {
  return steps.flatMap((step) => (step.kind === "problem" ? [step.diagnostic] : []));
}

export function callsIn(steps: readonly Conversion[]): ConverterCall[] {
  return steps.filter((step): step is ConverterCall => step.kind === "converter");
}

export function hasOutcome(absence: Absence | undefined, kind: "omit" | "throw"): boolean {
  return [absence?.onNull, absence?.onUndefined, absence?.onEmpty].some((outcome) => outcome?.kind === kind);
}

/** Whether the step can throw by itself, whatever its parts and callees do. */
export function throwsItself(step: Conversion): boolean {
  switch (step.kind) {
    case "absent":
      return hasOutcome(step.absence, "throw");
    case "list":
      return step.to === "set" && step.item.kind !== "assign";
    case "keyed":
      return step.key.kind !== "assign" || step.from === "pairs" || (step.from === "map" && step.to === "record");
    case "incomplete":
    case "built-in":
    case "function":
    case "construct":
    case "copy":
    case "merge-list":
      return true;
    case "pick":
      return step.steps.some(runsCode);
    case "wrap":
    case "kept":
    case "promise":
    case "assign":
    case "constant":
    case "cast":
    case "sequence":
    case "when":
    case "merge":
    case "converter":
    case "problem":
      return false;
  }
}

/** Whether it calls a constructor, a factory or a getter, which may throw. */
export function runsUserCode({ construction, fields }: ObjectBody): boolean {
  const readsByCode = ({ source, conversion }: FieldPlan): boolean =>
    (source.kind === "path" && source.steps.some(runsCode)) ||
    flatten(conversion).some((part) => part.kind === "pick" && part.steps.some(runsCode));
  return construction.kind === "new" || construction.kind === "factory" || fields.some(readsByCode);
}

export function runsCode({ read }: Step): boolean {
  return read === "getter" || read === "method";
}

/** Whether it makes one result for each source object, however often that occurs. */
export function keepsReferences({ body, mapping }: Converter): boolean {
  return body.kind === "object" && !body.isGroup && mapping.options.cycles === "preserve";
}

/** Returns the name of the Standard Schema that is exported for this converter, if there is one. */
export function schemaNameOf({ role, inverse, mapping }: Converter): string | undefined {
  return role === "root" && !inverse ? mapping.options.schema : undefined;
}

export function canThrow(conversion: Conversion, traits: ReadonlyMap<Converter, Traits>): boolean {
  return flatten(conversion).some((step) =>
    step.kind === "converter" ? traits.get(step.converter)?.throws : throwsItself(step),
  );
}

export function isAsync(conversion: Conversion, traits: ReadonlyMap<Converter, Traits>): boolean {
  return promptSteps(conversion).some((step) =>
    step.kind === "converter" ? traits.get(step.converter)?.async : step.kind === "function" && step.fn.async,
  );
}

/** Whether the result can be "no key". */
export function canOmit(conversion: Conversion): boolean {
  if (conversion.kind === "absent") return hasOutcome(conversion.absence, "omit") || canOmit(conversion.present);
  if (conversion.kind === "kept") return canOmit(conversion.present);
  if (conversion.kind === "sequence") return canOmit(conversion.second);
  if (conversion.kind === "when") return canOmit(conversion.matching);
  if (conversion.kind === "pick") return canOmit(conversion.inner);
  return conversion.kind === "problem" && conversion.inner !== undefined && canOmit(conversion.inner);
}
