import { ok, same } from "#check";
import { convertFormToSignup } from "./signup.gen.js";

same(convertFormToSignup({ age: "30" }), { ok: true, value: { age: 30 } });
const result = convertFormToSignup({ age: "old" });
ok(!result.ok);
same(
  [result.error.path, result.error.message],
  [["age"], 'convert Form.age -> Signup.age failed: "old" is not a number'],
);
