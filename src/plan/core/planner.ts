import { type Finding, LimitExceeded } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Body, Conversion, Converter, ConverterCall, End } from "../../model/plan.js";
import type { OutsideRule } from "../../model/plugin.js";
import { isGenericMapping, type Model, type TypeOracle } from "../../model/reading.js";
import { present, type Shape } from "../../model/shape.js";
import { callsIn, flatten, problemsIn, stepsOf } from "../../model/walk.js";
import { cached, firstOf } from "../../support/collections.js";
import { withAbsence } from "../absence/absence.js";
import { Pointers } from "../absence/pointers.js";
import { withPassage } from "../hidden/passages.js";
import { failed, refuse } from "../messages/problems.js";
import { advise, withoutOption } from "../messages/remedies.js";
import { hasDisguisedParts } from "../orm/tracked-documents.js";
import { withKeylessSource } from "../untyped/keyless.js";
import { converterKey } from "./converter-key.js";
import { bodyJob, withTrail } from "./derive.js";
import {
  type BodyRequest,
  type Demands,
  type Handling,
  type Job,
  pairKey,
  type Planned,
  type Planner,
  type Scope,
  type Side,
  variantOf,
} from "./job.js";
import { Limits } from "./limits.js";
import { applyRules } from "./rules.js";

export const UNPLANNED: Body = { kind: "value", conversion: { kind: "assign" } };

/** Applies the rules, and keeps the converters that they ask for. A pair is registered before its body is planned. */
export class Registry implements Planner {
  readonly types: TypeOracle;
  readonly reserved: Set<ConversionFunction>;
  readonly outsideRules: readonly OutsideRule[];
  readonly demands: Demands;
  /** The scope that each converter is planned in. */
  readonly scopes: Map<Converter, Scope> = new Map();
  readonly considered: Set<ConversionFunction> = new Set();
  /** For each entry of `enum-map` and `enum-fallback`, by scope, the enums that it was taken to mean. */
  readonly entries: Map<string, Map<string, Set<string | undefined>>> = new Map();
  readonly limits: Limits = new Limits();
  readonly generic: Converter[] = [];
  readonly ofClasses: Converter[] = [];
  readonly subclassed: Map<string, Set<Shape>> = new Map();
  readonly #declared: Map<string, Converter[]> = new Map();
  readonly #jobs: Map<Converter, Job> = new Map();
  readonly #made: Map<string, Map<string, Converter>> = new Map();
  readonly #pending: Map<Converter, () => Body | Planned> = new Map();
  readonly #finished: Set<Converter> = new Set();
  readonly #pointers: Pointers = new Pointers();

  constructor(
    types: TypeOracle,
    reserved: Set<ConversionFunction>,
    demands: Demands,
    outsideRules: readonly OutsideRule[],
  ) {
    this.demands = demands;
    this.outsideRules = outsideRules;
    this.types = types;
    this.reserved = reserved;
  }

  convert(job: Job): Conversion {
    // Only `null` and `undefined` can come, so nothing is left to convert.
    const isNever: boolean = job.from.slot.shape.kind === "never" && job.settings.named === undefined;
    const conversion: Conversion = withAbsence(job, isNever ? { kind: "assign" } : this.#resolve(job));
    return job.scope.options.withPointers ? this.#pointers.move(job, conversion) : conversion;
  }

  convertPresent(job: Job): Conversion {
    const found: Conversion | Handling = this.#resolve(job);
    return found.kind === "handling" ? found.conversion : found;
  }

  isValid(conversion: Conversion): boolean {
    return this.firstError(conversion) === undefined;
  }

  firstError(conversion: Conversion): Finding | undefined {
    const isError = ({ severity }: Finding): boolean => severity === "error";
    const own: Finding | undefined = problemsIn(flatten(conversion)).find(isError);
    // A mapping's own errors fail the run anyway.
    return (
      own ??
      firstOf(this.#reach(conversion, false), (converter) =>
        [...problemsIn(stepsOf(converter)), ...converter.diagnostics].find(isError),
      )
    );
  }

  reachedBy(conversion: Conversion): Converter[] {
    return [...this.#reach(conversion, true)];
  }

  *#reach(conversion: Conversion, entersRoots: boolean): Iterable<Converter> {
    const reached: Set<Converter> = new Set(callsIn(flatten(conversion)).map((call) => call.converter));
    for (const converter of reached) {
      if (converter.role === "root" && !entersRoots) continue;
      this.#complete(converter);
      yield converter;
      for (const call of callsIn(stepsOf(converter))) reached.add(call.converter);
    }
  }

  rootBody(given: Job): Body | Planned {
    const job: Job = withKeylessSource(given);
    const isObject: boolean =
      job.to.slot.shape.kind === "object" &&
      (job.from.slot.shape.isForm === true ||
        ["object", "record", "unknown", "json"].includes(job.from.slot.shape.kind));
    const found =
      job.settings.update !== undefined && !isObject
        ? refuse(
            job,
            "no-conversion",
            advise`map one variant at a time, or leave out ${withoutOption("update")}`,
            "an update needs one object type on each side",
          )
        : applyRules(job);
    if (found.kind === "body") return found.build(job);
    return { kind: "value", conversion: found.kind === "handling" ? found.conversion : withPassage(job, found) };
  }

  converterFor(job: Job, request: BodyRequest): ConverterCall {
    const own: Job = bodyJob(job, request);
    const made: Map<string, Converter> = cached(this.#made, job.scope.key, () => new Map<string, Converter>());
    return {
      kind: "converter",
      converter: cached(made, converterKey(own, request), () => this.#register(own, request)),
    };
  }

  helperFor(job: Job, body: Body, diagnostics: readonly Finding[] = []): ConverterCall {
    this.limits.count(job);
    const converter: Converter = this.#create(job, "helper", body);
    converter.diagnostics.push(...diagnostics);
    return { kind: "converter", converter };
  }

  declare(converter: Converter, job: Job): void {
    cached(this.#declared, pairKey(converter.from.slot.shape, converter.to.slot.shape), (): Converter[] => []).push(
      converter,
    );
    if (isGenericMapping(converter.mapping) && !converter.updates) this.generic.push(converter);
    const { shape } = converter.from.slot;
    if (shape.kind === "object" && shape.class !== undefined && !converter.updates) this.ofClasses.push(converter);
    this.#jobs.set(converter, job);
    this.scopes.set(converter, job.scope);
    this.#pending.set(converter, () => this.rootBody(job));
  }

  declared(from: Shape, to: Shape, updates: boolean): readonly Converter[] {
    return (this.#declared.get(pairKey(from, to)) ?? []).filter((converter) => converter.updates === updates);
  }

  jobOf(converter: Converter): Job {
    const job: Job | undefined = this.#jobs.get(converter);
    if (job === undefined) throw new Error(`${converter.from.label} -> ${converter.to.label} is not declared`);
    return job;
  }

  noteEntry(scope: Scope, entry: string, enumName: string | undefined): void {
    const byScope = cached(this.entries, entry, () => new Map<string, Set<string | undefined>>());
    cached(byScope, (scope.base ?? scope).key, () => new Set<string | undefined>()).add(enumName);
  }

  /** Plans all that the converter reaches, the nearest first, so that depth is that of the shortest way. */
  completeFrom(root: Converter): void {
    const reached: Set<Converter> = new Set([root]);
    for (const converter of reached) {
      if (converter !== root && converter.role === "root") continue;
      this.#complete(converter);
      for (const call of callsIn(stepsOf(converter)))
        if (!this.#finished.has(call.converter)) reached.add(call.converter);
      this.#finished.add(converter);
    }
  }

  /** Makes a converter whose body is planned later, so that a type which holds itself finds it. */
  #register(job: Job, request: BodyRequest): Converter {
    const converter: Converter = this.#create(job, isExported(job, request) ? "nested" : "helper", UNPLANNED);
    const own: Job = withTrail(job, { depth: this.limits.count(job) });
    this.#pending.set(converter, (): Body | Planned => {
      const stopped: Conversion | undefined = this.#overLimit(own);
      return stopped === undefined ? request.build(own) : { kind: "value", conversion: stopped };
    });
    return converter;
  }

  #complete(converter: Converter): void {
    const plan: (() => Body | Planned) | undefined = this.#pending.get(converter);
    if (plan === undefined) return;
    this.#pending.delete(converter);
    const planned: Body | Planned = withinLimits(plan);
    converter.body = planned.kind === "planned" ? planned.body : planned;
    if (planned.kind === "planned") converter.diagnostics.push(...planned.diagnostics);
  }

  #resolve(given: Job): Conversion | Handling {
    const job: Job = withKeylessSource(given);
    const found = this.#overLimit(job) ?? applyRules(job);
    if (found.kind === "body") return this.converterFor(job, found);
    return found.kind === "handling" ? found : withPassage(job, found);
  }

  #create({ scope, from, to, settings: { update } }: Job, role: Converter["role"], body: Body): Converter {
    const { mapping, inverse } = scope;
    const converter: Converter = {
      role,
      mapping,
      inverse,
      updates: update === "merge",
      readsLive: hasDisguisedParts(from),
      from: endOf(from, scope.from),
      to: endOf(to, scope.to),
      body,
      diagnostics: [],
    };
    this.scopes.set(converter, scope);
    return converter;
  }

  #overLimit(job: Job): Conversion | undefined {
    const limit: Finding | undefined = this.limits.limitFor(job);
    return limit && failed(limit);
  }
}

/** `recursive` exports the converter of two named models, unless it is fitted to the one place that needs it. */
function isExported(job: Job, { isModel }: BodyRequest): boolean {
  const { scope, settings } = job;
  const { fixed, siblings, discriminant } = variantOf(job);
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const areNamed: boolean = [from, to].every((shape) => shape.name() !== undefined || isNamedUnknown(shape));
  const isFitted: boolean =
    fixed !== undefined ||
    (siblings !== undefined && discriminant !== undefined) ||
    settings.maker !== undefined ||
    settings.isExactClass === true ||
    settings.update === "build" ||
    scope.callers.length > 0 ||
    scope.spares !== undefined ||
    scope.mapping.options.collectErrors !== scope.options.collectErrors ||
    isGenericMapping(scope.mapping);
  return scope.options.recursive && scope.options.exportNested && isModel && areNamed && !isFitted && from.id !== to.id;
}

function isNamedUnknown({ kind, isKeyless }: Shape): boolean {
  return kind === "unknown" && !isKeyless?.();
}

/** A limit fails the one converter, so that the run still reports the problems of the others. */
function withinLimits(plan: () => Body | Planned): Body | Planned {
  try {
    return plan();
  } catch (error: unknown) {
    if (!(error instanceof LimitExceeded)) throw error;
    return { kind: "value", conversion: failed(error.diagnostic) };
  }
}

function endOf({ slot: { shape }, ref, name }: Side, model: Model): End {
  const file: string | undefined = shape.name() && (shape.argumentFile?.() ?? shape.place()?.file);
  const text: string = shape.text();
  return {
    slot: present(shape),
    ref,
    name,
    label: (shape.name() === undefined && !isNamedUnknown(shape)) || /[.[]/.test(text) ? name : text,
    alias: model.aliasFor(file),
    file,
  };
}
