import type { Library } from "./library.js";

export const TYPEORM: Library = {
  // In `@Column("varchar")` the string is an SQL type.
  takesNoKey: (decorator: string): boolean => decorator.endsWith("Column"),
};
