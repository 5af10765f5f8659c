import type { Signup } from "./models.js";
import { readSignup } from "./signup.gen.js";

export function parseSignup(body: string): Signup {
  return readSignup(JSON.parse(body));
}
