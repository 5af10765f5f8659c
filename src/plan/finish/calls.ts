import type { Diagnostic } from "../../model/diagnostic.js";
import type { Conversion, Converter, FieldPlan, Traits } from "../../model/plan.js";
import { callsIn, conversionsIn, flatten, isAsync, keepsReferences, partsOf, stepsOf } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";

/** What is wrong only with the way in which converters call each other. */
export function checkCalls(converters: readonly Converter[], traits: ReadonlyMap<Converter, Traits>): Diagnostic[] {
  const perField = converters.flatMap((converter: Converter): Diagnostic[] => {
    if (converter.body.kind !== "object") return [];
    return converter.body.fields.flatMap((field) => [
      ...unsupplied(converter, field),
      ...cycleThroughParameter(converter, field, traits),
    ]);
  });
  return [
    ...perField,
    ...converters.flatMap((converter) => asyncCallbacks(converter, traits)),
    ...splitCircles(converters, traits),
  ];
}

/** A function that converts a container calls its callback without awaiting it. */
function asyncCallbacks(owner: Converter, traits: ReadonlyMap<Converter, Traits>): Diagnostic[] {
  return stepsOf(owner).flatMap((step): Diagnostic[] => {
    if ((step.kind !== "function" && step.kind !== "converter") || !partsOf(step).some((part) => isAsync(part, traits)))
      return [];
    const callee: string =
      step.kind === "function" ? step.fn.name : `the generic converter of ${step.converter.from.label}`;
    const message: string = `cannot convert ${owner.from.label} -> ${owner.to.label}: the callback for ${callee} would be async`;
    const help: string = "convert the whole container with an async function of your own";
    return [{ code: "no-conversion", severity: "error", message, place: owner.mapping.place, help }];
  });
}

function calleesIn(conversion: Conversion): Converter[] {
  return callsIn(flatten(conversion)).map(({ converter }) => converter);
}

/** The fields that the converter's caller has to supply, those of its variants and flattened parts included. */
function suppliedFields(start: Converter): FieldPlan[] {
  const reached: Set<Converter> = new Set([start]);
  const supplied: FieldPlan[] = [];
  for (const { body } of reached) {
    const fields: readonly FieldPlan[] = body.kind === "object" ? body.fields : [];
    supplied.push(...fields.filter(({ source }) => source.kind === "caller"));
    const own =
      body.kind === "object"
        ? fields.filter(({ source }) => source.kind === "group").map(({ conversion }) => conversion)
        : conversionsIn(body);
    for (const callee of own.flatMap(calleesIn)) reached.add(callee);
  }
  return supplied;
}

function unsupplied(owner: Converter, field: FieldPlan): Diagnostic[] {
  if (field.source.kind === "group") return [];
  const pathOf = ({ to }: Converter, { name }: FieldPlan): string =>
    to.slot.shape.name() === undefined ? name : `${to.label}.${name}`;
  return calleesIn(field.conversion).flatMap((callee) =>
    suppliedFields(callee).map((missing): Diagnostic => ({
      code: "unmapped-target",
      severity: "error",
      message: `${pathOf(callee, missing)} is marked - and required, but no caller can supply it inside ${owner.to.label}.${field.name}`,
      place: field.place,
      details: [{ label: "to", text: pathOf(callee, missing), place: missing.place }],
      help: `give ${missing.name} a default= or an initializer, make it optional, or convert ${field.name} with a function of your own`,
    })),
  );
}

function cycleThroughParameter(
  owner: Converter,
  field: FieldPlan,
  traits: ReadonlyMap<Converter, Traits>,
): Diagnostic[] {
  const cycle: number | undefined = traits.get(owner)?.cycle;
  const isParameter: boolean = field.write === "argument" || field.write === "fields";
  if (cycle === undefined || !isParameter || !keepsReferences(owner)) return [];
  if (!calleesIn(field.conversion).some((callee) => traits.get(callee)?.cycle === cycle)) return [];
  return [
    {
      code: "cannot-construct",
      severity: "error",
      message: `${owner.to.label} cannot be built with cycles: preserve, as its parameter ${field.name} can lead back to the instance that does not exist yet`,
      place: field.place,
      help: `make ${field.name} a field that is assigned after construction, or leave out cycles: preserve`,
    },
  ];
}

function splitCircles(converters: readonly Converter[], traits: ReadonlyMap<Converter, Traits>): Diagnostic[] {
  return [...groupBy(converters, (converter) => traits.get(converter)?.cycle)].flatMap(
    ([cycle, circle]): Diagnostic[] => {
      if (cycle === undefined || new Set(circle.map(({ mapping }) => mapping.destination)).size === 1) return [];
      const roots: Converter[] = circle.filter(({ role }) => role === "root");
      const names: string[] = roots.map(({ from, to }) => `${from.label} -> ${to.label}`);
      return [
        {
          code: "bad-config",
          severity: "error",
          message: `${listWords(names, "and")} call each other in a circle, but have different destinations`,
          place: roots[0]?.mapping.place,
          details: roots.map(({ mapping }, index) => ({
            label: "in",
            text: names[index] ?? "",
            place: { file: mapping.location },
          })),
          help: "give these mappings one destination",
        },
      ];
    },
  );
}
