import type { Option } from "effect/Option";

export interface UserRow {
  age: Option<string>;
  seenAt: Option<string>[];
}
export interface User {
  age: Option<number>;
  seenAt: Option<Date>[];
}
export interface UserView {
  age?: string;
  seenAt: (string | null)[];
}
