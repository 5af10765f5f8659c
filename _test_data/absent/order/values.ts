import { fails, same } from "#check";
import * as out from "./out.js";

const missing = {
  nullOrDefault: 5,
  optionalDefault: 5,
  undefinable: undefined,
  nullable: null,
  both: undefined,
  wrapped: "quiet",
  given: "<undefined>",
};
same(out.convertLooseToLanding({}), missing);
same(out.convertLooseToLanding({ value: undefined }), missing);
same(out.convertLooseToLanding({ value: null }), {
  ...missing,
  any: null,
  nullOrDefault: null,
  both: null,
  given: "<null>",
});
same(out.convertLooseToLanding({ value: "0" }), {
  any: 0,
  nullOrDefault: 0,
  optionalDefault: 0,
  optional: 0,
  undefinable: 0,
  nullable: 0,
  both: "0",
  wrapped: "0",
  given: "<0>",
});

same({ ...out.convertLooseToInstance({}) }, { kept: 7, nullable: "initial" });
same({ ...out.convertLooseToInstance({ value: null }) }, { kept: 7, nullable: null });
fails(() => out.convertLooseToDemanding({ value: null }), ["value"], /null/);
fails(() => out.convertLooseToDemanding({}), ["value"], /missing/);
same(out.convertLooseToZeroed({ value: null }), { value: 0 });

const empties = { text: "", count: 0, flag: false, big: 0n, needed: "x" };
same(out.convertEmptiesToEmptied(empties), { count: 1, flag: null, needed: "x" });
same(out.convertEmptiesToEmptied({ text: " ", count: 2, flag: true, big: 1n, needed: "x" }), {
  text: " ",
  count: 2,
  flag: true,
  big: "1",
  needed: "x",
});
fails(() => out.convertEmptiesToEmptied({ ...empties, needed: "" }), ["needed"]);

same(out.convertParentToChild({ a: null }), { text: "none" });
same(out.convertParentToChild({ a: { b: { c: null } } }), { leaf: null, text: "none" });
fails(() => out.convertParentToChild({ a: { b: { c: "x" } } }), ["a", "b", "c"]);
