import type { SideName } from "../../model/config.js";
import type { Branch, ChoiceBody, Conversion, Converter } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import type { SymbolRef } from "../../model/type-ref.js";
import { listWords } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";
import { asRoot, inScope, narrowJob, withSettings } from "../core/derive.js";
import { type BodyRequest, isRoot, type Job, pairKey, seenAs } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { declaredConverter, nearestDeclared } from "../mappings/declared.js";
import { refuse } from "../messages/problems.js";
import { fieldsOf, objectsAt } from "../scope/locate.js";
import { overrideKey, tagOf } from "../tags/effective-tag.js";
import { classOf } from "../unions/union-source.js";
import { subclassConverters } from "./class-notices.js";

/** With `subclasses`, an instance is converted by the declared mapping of its most specific class. */
export function subclasses(job: Job): BodyRequest | undefined {
  const { scope, settings } = job;
  if (scope.options.subclasses !== true || (settings.named ?? settings.maker) !== undefined) return undefined;
  const declared: Converter[] = subclassConverters(job);
  return declared.length === 0 ? undefined : { kind: "body", isModel: true, build: (own) => dispatch(own, declared) };
}

function dispatch(job: Job, declared: readonly Converter[]): ChoiceBody {
  const { planner, from } = job;
  const classes = [...groupBy(declared, (converter) => converter.from.slot.shape)];
  // An instance passes the test for each of its bases too, so the deepest class is tested first.
  const depthOf = (shape: Shape): number =>
    classes.filter(([other]) => shape.kind === "object" && shape.class?.extends(other)).length;
  const branches = classes
    .toSorted(([a], [b]) => depthOf(b) - depthOf(a))
    .flatMap(([shape, converters]): Branch[] => {
      const symbol: SymbolRef | undefined = classOf(shape);
      const [converter, ...rivals] = nearestDeclared(job, converters);
      if (symbol === undefined || converter === undefined) return [];
      // If the base has all the members of the subclass, the compiler would take the test to leave nothing over.
      const keepsType: boolean = planner.types.accepts(shape, from.slot.shape);
      const cast: Conversion = keepsType
        ? { kind: "cast", to: converter.from.ref, through: undefined }
        : { kind: "assign" };
      return [
        {
          test: { kind: "instance", symbol, keepsType },
          conversion: sequence(cast, byDeclared(job, converter, rivals)),
        },
      ];
    });
  const exact: Job = withSettings(job, { isExactClass: true });
  const base: Conversion = isRoot(job)
    ? planner.converterFor(exact, { kind: "body", isModel: false, build: (own) => planner.rootBody(asRoot(own)) })
    : planner.convertPresent(exact);
  const isAbstract: boolean = from.slot.shape.kind === "object" && from.slot.shape.class?.abstract === true;
  const expected: string = `an instance of ${listWords(
    classes.map(([shape]) => shape.text()),
    "or",
  )}`;
  return { kind: "choice", branches, otherwise: isAbstract && !planner.isValid(base) ? expected : base };
}

function byDeclared(job: Job, converter: Converter, rivals: readonly Converter[]): Conversion {
  const { from, to } = converter;
  const others: Converter[] = rivals.filter((rival) => rival.to.slot.shape.id !== to.slot.shape.id);
  const own: Job = narrowJob(
    withHiddenNames(job, converter),
    seenAs(job.from, from.slot.shape, from.ref),
    seenAs(job.to, to.slot.shape, to.ref),
  );
  if (others.length === 0) return declaredConverter(own) ?? { kind: "converter", converter };
  const targets: string = listWords(
    [converter, ...others].map((one) => one.to.label),
    "or",
  );
  const help: string = "move the mapping that you mean into this mapping's destination and the others out of it";
  return refuse(job, "ambiguous-function", help, `${from.label} could become ${targets}`);
}

/** An entry of `fields` is written for one type. What it hides in the base must stay hidden in each subclass. */
function withHiddenNames(job: Job, converter: Converter): Job {
  const { scope } = job;
  const hiddenOn = (side: SideName): [string, Tag][] => {
    const heir: Shape = converter[side].slot.shape;
    return objectsAt(job[side].slot.shape).flatMap((owner) =>
      fieldsOf(owner).flatMap((field): [string, Tag][] => {
        const tag: Tag | undefined = tagOf(scope, side, owner, field);
        return tag?.role === "hidden" && tag.entry !== undefined && heir.kind === "object"
          ? [[overrideKey(heir, field.name), tag]]
          : [];
      }),
    );
  };
  const overrides = { from: new Map(hiddenOn("from")), to: new Map(hiddenOn("to")) };
  if (overrides.from.size + overrides.to.size === 0) return job;
  const key: string = `${scope.key} below ${pairKey(converter.from.slot.shape, converter.to.slot.shape)}`;
  return inScope(job, {
    ...scope,
    callers: [...scope.callers, { ...scope, key, overrides, base: undefined, callers: [] }],
  });
}
