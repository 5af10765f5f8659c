import { type ConversionIssue, errorAt } from "./error.js";

/** Version 1 of Standard Schema, as far as a converter implements it. */
export interface StandardSchema<T> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Validation<T> | Promise<Validation<T>>;
    /** It exists only for inference, and is never set. */
    readonly types?: { readonly input: unknown; readonly output: T } | undefined;
  };
}

type Validation<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly Omit<ConversionIssue, "cause">[] };

/** Makes a schema of a reader. It answers with a promise only if the reader does. */
export function standardSchema<T>(read: (value: unknown) => T | Promise<T>): StandardSchema<T> {
  const validate = (data: unknown): Validation<T> | Promise<Validation<T>> => {
    try {
      const result: T | Promise<T> = read(data);
      return result instanceof Promise
        ? result.then((value: T): Validation<T> => ({ value }), refusal)
        : { value: result };
    } catch (error) {
      return refusal(error);
    }
  };
  return { "~standard": { version: 1, vendor: "datamapper", validate } };
}

/** Frameworks send the issues to the client, so the causes stay behind. */
function refusal(error: unknown): Validation<never> {
  return {
    issues: errorAt(error, "", "").issues.map(({ path, message }: ConversionIssue): Omit<ConversionIssue, "cause"> => ({
      message,
      path,
    })),
  };
}
