import { describeValue } from "./describe.js";
import { endsOf, joinPlace, parsePlace, type Place, type Segment, showPlace } from "./place.js";

/** Registered, so that every copy of this module knows the errors of the others. */
const FAILURE: unique symbol = /* @__PURE__ */ Symbol.for("datamapper.ConversionError");

export interface Failure {
  readonly from: Place;
  readonly to: Place;
  readonly cause: unknown;
  /** The failures that a collecting converter met after this one. */
  readonly later?: readonly Failure[] | undefined;
}

/** One of the failures that a `ConversionError` reports. */
export interface ConversionIssue {
  /** The place in the source. */
  readonly path: readonly (string | number)[];
  /** The reason, without the places. */
  readonly message: string;
  readonly cause: unknown;
}

const MAX_ISSUES: number = 100;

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
    super(messageOf(failure));
    this.name = "ConversionError";
    this.path = endsOf(failure.from);
    if (failure.from.parts !== undefined)
      Object.defineProperty(this, "path", { get: (): readonly Segment[] => failure.from.path });
    this.cause = failure.cause;
    Object.defineProperty(this, FAILURE, { value: failure });
  }

  /** Every failure, in the order of the fields. Without `collect-errors` there is just one. */
  get issues(): readonly ConversionIssue[] {
    return failuresIn(this).map(({ from, cause }: Failure): ConversionIssue => ({
      path: from.path,
      message: reasonOf(cause),
      cause,
    }));
  }
}

export function failureOf(error: unknown): Failure | undefined {
  return typeof error === "object" && error !== null ? (error as { [FAILURE]?: Failure })[FAILURE] : undefined;
}

/** Puts what was thrown at a place, and then at `steps` below it. */
export function errorAt(
  error: unknown,
  fromPlace: string,
  toPlace: string = fromPlace,
  ...steps: Segment[]
): ConversionError {
  const [from, to]: [Place, Place] = [parsePlace(fromPlace), parsePlace(toPlace)];
  return errorOf(
    failuresIn(error).map((inner: Failure): Failure => ({
      from: joinPlace(from.model, from.path.concat(steps), inner.from),
      to: joinPlace(to.model, to.path.concat(steps), inner.to),
      cause: inner.cause,
    })),
  );
}

/** Adds what was thrown to the failures so far. It throws them all if the converter is not to go on. */
export function addFailure(
  failed: ConversionError | undefined,
  error: unknown,
  collects: boolean = true,
): ConversionError {
  if (!collects) throw error;
  const all: Failure[] = [...(failed === undefined ? [] : failuresIn(failed)), ...failuresIn(error)];
  const joined: ConversionError = errorOf(all.slice(0, MAX_ISSUES));
  if (all.length >= MAX_ISSUES) throw joined;
  return joined;
}

/** Returns each failure that the error stands for. Anything else that was thrown is one failure, at no place. */
export function failuresIn(error: unknown): Failure[] {
  const nowhere: Place = { model: "", path: [] };
  const first: Failure = failureOf(error) ?? { from: nowhere, to: nowhere, cause: error };
  return [first, ...(first.later ?? [])];
}

/** The list must not be empty. */
export function errorOf([first, ...later]: readonly Failure[]): ConversionError {
  return new ConversionError({ ...(first as Failure), later });
}

/** The error as the failing function threw it. */
export function originalError(error: unknown): unknown {
  const failure: Failure | undefined = failureOf(error);
  return failure === undefined ? error : failure.cause;
}

function messageOf({ from, to, cause, later = [] }: Failure): string {
  const more: string = later.length === 0 ? "" : ` (and ${later.length} more)`;
  // Several sources have no model's name between them: their paths start at a parameter.
  const isSeveral: boolean = from.model === "" && to.model !== "";
  const source: string = isSeveral ? showPlace(from).replace(/^\./, "") || "the sources" : showPlace(from);
  return `convert ${source} -> ${showPlace(to)} failed: ${reasonOf(cause)}${more}`;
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
