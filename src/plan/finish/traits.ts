import { refKey } from "../../model/identity.js";
import type { Conversion, Converter, ObjectBody, Traits } from "../../model/plan.js";
import { isGenericMapping } from "../../model/reading.js";
import { isGenericRef, propertyRef, type TypeRef } from "../../model/type-ref.js";
import {
  callsIn,
  conversionsIn,
  hasOutcome,
  keepsReferences,
  promptSteps,
  runsUserCode,
  stepsOf,
  throwsItself,
} from "../../model/walk.js";
import { cached, isDefined } from "../../support/collections.js";
import { calleesOf, componentsOf } from "./graph.js";

/** Derives what each converter does and needs from the finished plan. */
export function traitsOf(converters: readonly Converter[]): Map<Converter, Traits> {
  const callees = new Map(converters.map((converter) => [converter, calleesOf(converter)]));
  const callers: Map<Converter, number> = new Map();
  for (const callee of [...callees.values()].flat()) callers.set(callee, (callers.get(callee) ?? 0) + 1);

  const awaiting: Set<Converter> = asyncAmong(converters);
  const traits: Map<Converter, Traits> = new Map();
  for (const [index, component] of componentsOf(converters, callees).entries()) {
    const called: Converter[] = component.flatMap((converter) => callees.get(converter) ?? []);
    const isCycle: boolean = called.some((callee) => !traits.has(callee));
    const below: Traits[] = called.map((callee) => traits.get(callee)).filter(isDefined);
    const steps: Conversion[] = component.flatMap(stepsOf);
    const bodies: ObjectBody[] = component.flatMap(({ body }) => (body.kind === "object" ? [body] : []));
    const contexts: TypeRef[] = [
      ...steps.flatMap((step) => (step.kind === "function" && step.context !== undefined ? [step.context] : [])),
      ...below.flatMap(({ context }) => context),
      ...bodies.flatMap(({ fields }) =>
        fields.flatMap(({ name, source }) => (source.kind === "caller" ? [propertyRef(name, source.type)] : [])),
      ),
    ];
    const isNear = (callee: Converter): boolean => callee.mapping.destination === component[0]?.mapping.destination;
    const shared = {
      throws: isCycle || below.some(({ throws }) => throws) || steps.some(throwsItself) || component.some(bodyThrows),
      context: [...new Map(contexts.map((ref) => [refKey(ref), ref])).values()],
      cycle: isCycle ? index : undefined,
      tracksSeen:
        component.some(keepsReferences) ||
        steps.some((step) => step.kind === "copy" && step.keepsReferences) ||
        called.some((callee) => traits.get(callee)?.tracksSeen && isNear(callee)),
    };
    const mentionsGeneric: boolean =
      component.some(({ role, from, to }) => role !== "helper" || isGenericRef(from.ref) || isGenericRef(to.ref)) ||
      steps.some((step) => needsGeneric(step, traits));
    const levels: Set<Converter> = isCycle ? levelsIn(component, callees) : new Set();
    for (const converter of component)
      traits.set(converter, {
        ...shared,
        async: awaiting.has(converter),
        isGeneric: mentionsGeneric && isGenericMapping(converter.mapping),
        countsDepth: levels.has(converter),
        callers: callers.get(converter) ?? 0,
      });
  }
  return traits;
}

/** A converter is async if it awaits a function or another converter. What it leaves to a promise does not count. */
function asyncAmong(converters: readonly Converter[]): Set<Converter> {
  const awaiting: Set<Converter> = new Set();
  const callers: Map<Converter, Converter[]> = new Map();
  for (const converter of converters) {
    const { role, inverse, mapping, body, hook } = converter;
    const steps: Conversion[] = [...conversionsIn(body), ...(hook ? [hook] : [])].flatMap(promptSteps);
    for (const call of callsIn(steps)) cached(callers, call.converter, (): Converter[] => []).push(converter);
    if (
      (role === "root" && !inverse && mapping.signature?.async) ||
      steps.some((step) => step.kind === "function" && step.fn.async) ||
      (body.kind === "object" && body.construction.kind === "factory" && body.construction.fn.async)
    )
      awaiting.add(converter);
  }
  for (const callee of awaiting) for (const caller of callers.get(callee) ?? []) awaiting.add(caller);
  return awaiting;
}

/** Each object counts as a level of the data; where a circle has no object, all its converters do. */
function levelsIn(
  component: readonly Converter[],
  callees: ReadonlyMap<Converter, readonly Converter[]>,
): Set<Converter> {
  const isLevel = ({ body }: Converter): boolean => body.kind === "object" && !body.isGroup;
  const others: Set<Converter> = new Set(component.filter((converter) => !isLevel(converter)));
  const between = new Map(
    [...others].map((converter) => [converter, (callees.get(converter) ?? []).filter((callee) => others.has(callee))]),
  );
  const circles = componentsOf([...others], between).filter(
    (circle) => circle.length > 1 || circle.some((only) => between.get(only)?.includes(only)),
  );
  return new Set([...component.filter(isLevel), ...circles.flat()]);
}

/** Whether the step uses a type parameter or a callback of its own mapping. */
function needsGeneric(step: Conversion, traits: ReadonlyMap<Converter, Traits>): boolean {
  if (step.kind === "function")
    return step.fn.symbol?.origin.kind === "local" || (step.args ?? []).some(({ kind }) => kind === "local");
  if (step.kind !== "converter") return false;
  return step.instance?.typeArguments.some(isGenericRef) ?? traits.get(step.converter)?.isGeneric === true;
}

function bodyThrows({ body, absence }: Converter): boolean {
  if (hasOutcome(absence, "throw")) return true;
  if (body.kind === "choice")
    return typeof body.otherwise === "string" || body.variants?.property?.reader !== undefined;
  return (
    body.kind === "object" &&
    (body.reader !== undefined || runsUserCode(body) || body.fields.some(({ write }) => write === "setter"))
  );
}
