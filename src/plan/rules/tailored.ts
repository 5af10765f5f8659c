import { losesIssues, type SideName } from "../../model/config.js";
import type { Converter, ConverterCall } from "../../model/plan.js";
import type { Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { tupleKey } from "../../support/key.js";
import { cached, compareText } from "../../support/lazy.js";
import { noteApplied } from "../applied.js";
import { asRoot, inScope, withSides, withTrail } from "../derive.js";
import { imposedTag, tagOf } from "../fields/effective-tag.js";
import { objectsIn } from "../fields/hidden.js";
import type { Job, Scope } from "../job.js";
import { fieldsOf } from "../locate.js";

// A declared converter knows only its own mapping's settings. A caller that hides or retags more gets a private one.

const verdicts: WeakMap<Scope, Map<string, boolean>> = new WeakMap();

/** The mappings on the way to this value that demand something of it which the declared converter does not do. */
export function demandingCallers({ planner, scope, from, to }: Job, declared: Converter): Scope[] {
  const own: Scope = planner.jobOf(declared).scope;
  const shapes: Record<SideName, Shape> = { from: from.slot.shape, to: to.slot.shape };
  return [...new Map([...scope.callers, scope.base ?? scope].map((caller) => [caller.key, caller])).values()]
    .filter(
      (caller) =>
        caller.key !== own.key &&
        (["from", "to"] as const).some((side) => demandsMore(caller, own, side, shapes[side])),
    )
    .sort((a, b) => compareText(a.key, b.key));
}

/** A mapping that collects its errors cannot use another mapping's converter that stops at the first. */
export function needsOwnIssues({ scope }: Job, { mapping }: Converter): boolean {
  return mapping.config !== scope.mapping.config && losesIssues(scope.mapping.options, mapping.options);
}

/** The declared converter with the callers' demands on top, as a private function in the caller's file. */
export function tailoredConverter(
  { planner, scope: outer, from: { isLive }, trail: { depth } }: Job,
  declared: Converter,
  callers: readonly Scope[],
): ConverterCall {
  const plain: Job = planner.jobOf(declared);
  const job: Job = withSides(plain, { from: { ...plain.from, isLive } });
  const { mapping, options } = job.scope;
  const { destination, location } = outer.mapping;
  const { importExtension, guesses } = outer.mapping.options;
  const cycles = [options, outer.mapping.options].some((one) => one.cycles === "preserve") ? "preserve" : "throw";
  const collectErrors: boolean = options.collectErrors || outer.mapping.options.collectErrors;
  const scope: Scope = {
    ...job.scope,
    key: [
      job.scope.key,
      tupleKey(destination, cycles, collectErrors, options.after, options.inverseAfter),
      ...callers.map(({ key }) => key),
    ].join(" for "),
    mapping: {
      ...mapping,
      destination,
      location,
      options: { ...options, cycles, collectErrors, importExtension, guesses },
    },
    base: job.scope,
    callers,
  };
  const call: ConverterCall = planner.converterFor(withTrail(inScope(job, scope), { depth }), {
    kind: "body",
    isModel: false,
    build: (own) => planner.rootBody(asRoot(own)),
  });
  Object.assign(call.converter, { original: declared, hook: declared.hook });
  return call;
}

function demandsMore(caller: Scope, own: Scope, side: SideName, shape: Shape): boolean {
  const ignored: Set<string> = new Set(own.options.ignoreFields.map(({ name }) => name));
  const hasSameSettings: boolean =
    [caller, own].every(({ overrides }) => overrides.from.size + overrides.to.size === 0) &&
    caller[side].tagName === own[side].tagName &&
    caller.options.ignoreFields.every(({ name }) => ignored.has(name) && caller.options.match === own.options.match);
  if (hasSameSettings) return false;
  const known: Map<string, boolean> = verdicts.get(caller) ?? new Map();
  verdicts.set(caller, known);
  return cached(known, `${side} ${shape.id} ${own.key}`, (): boolean => {
    for (const owner of objectsIn(shape, true)) {
      for (const field of [...fieldsOf(owner), ...(owner.members().privateFields ?? [])]) {
        const demand: Tag | undefined = imposedTag(caller, side, owner, field);
        if (demand === undefined) continue;
        const given: Tag | undefined = tagOf(own, side, owner, field);
        if (
          demand.role !== "hidden" ||
          given?.role !== "hidden" ||
          (demand.default ?? given.default)?.text !== given.default?.text
        )
          return true;
        noteApplied(caller, demand, "field", "default");
      }
    }
    return false;
  });
}
