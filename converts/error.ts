import { describeValue } from "./describe.js";
import { endsOf, joinPlace, parsePlace, type Place, type Segment, showPlace } from "./place.js";

/** Registered, so that every copy of this module knows the errors of the others. */
const FAILURE: unique symbol = /* @__PURE__ */ Symbol.for("datamapper.ConversionError");

export interface Failure {
  readonly from: Place;
  readonly to: Place;
  readonly cause: unknown;
}

/** Declared on the base, as in the class `cause` would need `override` from lib es2022 on and forbid it before. */
const CausedError = /* @__PURE__ */ recognizing() as new (message: string) => Error & {
  /** What the failing function threw or returned. */
  cause: unknown;
};

/** A base that gives `instanceof` its answer. Set on the class by a statement, that would stay in every bundle. */
function recognizing(): unknown {
  return Object.defineProperty(class extends Error {}, Symbol.hasInstance, {
    value: (value: unknown): boolean => failureOf(value) !== undefined,
  });
}

/** What a converter throws, however deep the failure was. */
export class ConversionError extends CausedError {
  /** The place in the source, such as `["lines", 1, "price"]`. */
  readonly path: readonly (string | number)[];

  constructor(failure: Failure) {
    super(`convert ${showPlace(failure.from)} -> ${showPlace(failure.to)} failed: ${reasonOf(failure.cause)}`);
    this.name = "ConversionError";
    this.path = endsOf(failure.from);
    if (failure.from.parts !== undefined)
      Object.defineProperty(this, "path", { get: (): readonly Segment[] => failure.from.path });
    this.cause = failure.cause;
    Object.defineProperty(this, FAILURE, { value: failure });
  }
}

export function failureOf(error: unknown): Failure | undefined {
  return typeof error === "object" && error !== null ? (error as { [FAILURE]?: Failure })[FAILURE] : undefined;
}

/** Puts what was thrown at a place, and then at `steps` below it. */
export function errorAt(error: unknown, fromPlace: string, toPlace: string, ...steps: Segment[]): ConversionError {
  const inner: Failure | undefined = failureOf(error);
  return new ConversionError({
    from: extend(fromPlace, steps, inner?.from),
    to: extend(toPlace, steps, inner?.to),
    cause: inner === undefined ? error : inner.cause,
  });
}

/** The error as the failing function threw it. */
export function originalError(error: unknown): unknown {
  const failure: Failure | undefined = failureOf(error);
  return failure === undefined ? error : failure.cause;
}

function extend(text: string, steps: readonly Segment[], inner: Place | undefined): Place {
  const { model, path }: Place = parsePlace(text);
  return joinPlace(model, path.concat(steps), inner);
}

function reasonOf(cause: unknown): string {
  if (typeof cause === "string") return cause;
  const { message, name } = (cause ?? {}) as { message?: unknown; name?: unknown };
  const text: unknown = message === "" ? name : message;
  if (typeof text !== "string") return describeValue(cause);
  // The words of V8 and JavaScriptCore, then of SpiderMonkey.
  const isOverflow: boolean = text.startsWith("Maximum call stack size exceeded") || text === "too much recursion";
  return isOverflow ? `${text}; if the data has a cycle, set \`cycles: preserve\`` : text;
}
