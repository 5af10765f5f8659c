import type { Library } from "./library.js";

export const CLASS_TRANSFORMER: Library = {
  // `@Exclude` on a class covers each of its fields that lacks `@Expose`.
  exclusion: (onField: readonly string[], onClass: readonly string[]): string | undefined =>
    onField.includes("Exclude") || (onClass.includes("Exclude") && !onField.includes("Expose")) ? "Exclude" : undefined,
};
