// A declared converter knows only its own mapping's settings. A caller that hides or retags more gets a private one.
import { losesIssues } from "../../model/config.js";
import type { Converter, ConverterCall } from "../../model/plan.js";
import { tupleKey } from "../../support/key.js";
import { asRoot, inScope, withSides, withTrail } from "../core/derive.js";
import type { Demanded, Job, Scope } from "../core/job.js";

/** What the mappings on the way to this value demand of it that the declared converter does not do. */
export function demandsOn(job: Job, declared: Converter): Demanded {
  return job.planner.demands.on(job, job.planner.jobOf(declared).scope);
}

/** A mapping that collects its errors cannot use another mapping's converter that stops at the first. */
export function needsOwnIssues({ scope }: Job, { mapping }: Converter): boolean {
  return mapping.config !== scope.mapping.config && losesIssues(scope.mapping.options, mapping.options);
}

/**
 * The declared converter with the callers' demands on top, as a private function in the caller's file. `plain` is its
 * job, which may have near types in the places of its models.
 */
export function privateCopy(
  caller: Job,
  declared: Converter,
  plain: Job = caller.planner.jobOf(declared),
): ConverterCall {
  const { planner, scope: outer } = caller;
  const { isLive } = caller.from;
  const { depth } = caller.trail;
  const { callers, key } = demandsOn(caller, declared);
  const job: Job = withSides(plain, { from: { ...plain.from, isLive } });
  const { mapping, options } = job.scope;
  const { destination, location } = outer.mapping;
  const { importExtension, guesses } = outer.mapping.options;
  const cycles = [options, outer.mapping.options].some((one) => one.cycles === "preserve") ? "preserve" : "throw";
  const collectErrors: boolean = options.collectErrors || outer.mapping.options.collectErrors;
  const scope: Scope = {
    ...job.scope,
    key: [job.scope.key, tupleKey(destination, cycles, collectErrors, options.after, options.inverseAfter), key].join(
      " for ",
    ),
    mapping: {
      ...mapping,
      destination,
      location,
      options: { ...options, cycles, collectErrors, importExtension, guesses },
    },
    base: job.scope.base ?? job.scope,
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
