// What a scenario's values.ts imports as "#check". It is loaded before values.ts, in a process of its own.
import assert from "node:assert/strict";

export type Path = readonly unknown[];

export interface ConversionError extends Error {
  readonly path: Path;
  readonly cause?: unknown;
}

let checks = 0;

process.on("exit", (status) => {
  if (status !== 0 || checks > 0) return;
  console.error("values.ts checks nothing: call same, fails, rejects or ok at its top level");
  process.exitCode = 1;
});

/** Deep and strict: prototypes count, and a missing key is not an `undefined` one. */
export function same(actual: unknown, expected: unknown): void {
  checks++;
  assert.deepEqual(actual, expected);
}

export function ok(condition: unknown, message = "the condition is false"): asserts condition {
  checks++;
  assert.ok(condition, message);
}

/** `convert` throws a ConversionError at this source path. A string is the whole message. */
export function fails(convert: () => unknown, path: Path, message?: string | RegExp): ConversionError {
  checks++;
  try {
    convert();
  } catch (thrown) {
    return conversionError(thrown, path, message);
  }
  assert.fail(`nothing was thrown; expected an error at [${path.join(", ")}]`);
}

/** As `fails`, for an async converter: it has to reject, not throw. */
export async function rejects(
  convert: PromiseLike<unknown> | (() => PromiseLike<unknown>),
  path: Path,
  message?: string | RegExp,
): Promise<ConversionError> {
  checks++;
  const pending = typeof convert === "function" ? convert() : convert;
  try {
    await pending;
  } catch (thrown) {
    return conversionError(thrown, path, message);
  }
  assert.fail(`nothing was rejected; expected an error at [${path.join(", ")}]`);
}

function conversionError(thrown: unknown, path: Path, message: string | RegExp | undefined): ConversionError {
  if (!(thrown instanceof Error) || thrown.name !== "ConversionError") {
    throw new Error("expected a ConversionError", { cause: thrown });
  }
  const error = thrown as ConversionError;
  assert.deepEqual([...error.path], path);
  if (typeof message === "string") assert.equal(error.message, message);
  else if (message !== undefined) assert.match(error.message, message);
  return error;
}
