import type { Maybe } from "./maybe.js";

export interface User {
  age: Maybe<number>;
}

export interface UserDto {
  age: Maybe<string>;
}
