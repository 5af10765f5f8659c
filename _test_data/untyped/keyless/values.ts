import { fails, ok, same } from "#check";
import * as out from "./out.js";

const stored = {
  labels: { a: 1 },
  size: { width: "2" },
  sizes: [{ width: 3, unit: "cm" }],
  byName: { s: { width: 4 } },
  maybe: null,
  frozen: { n: "5" },
  whole: { any: "thing" },
  either: { b: 1 },
  json: { list: [1] },
  model: { stray: "key" },
};
same(out.convertStoredToShown(stored), {
  labels: { a: "1" },
  size: { width: 2 },
  sizes: [{ width: 3, unit: "cm" }],
  byName: new Map([["s", { width: 4 }]]),
  maybe: null,
  frozen: { n: 5 },
  whole: { any: "thing" },
  either: { b: 1 },
  json: { list: [1] },
  model: {},
});
fails(() => out.convertStoredToShown({ ...stored, sizes: [{ width: "wide" }] }), ["sizes", 0, "width"]);
same(out.convertBagToSize({ width: "1" }), { width: 1 });

const kept = { size: { width: 1, unit: "cm" }, whole: { a: [1] } };
same(out.copy(kept), kept);
ok(out.copy(kept).whole !== kept.whole);
same(out.patch(kept, { size: { width: 2 }, whole: { b: 2 } }), { size: { width: 2, unit: "cm" }, whole: { b: 2 } });

same(out.convertTrimmedToLoose({ rest: { token: "t" } }), { rest: {} });
same(out.convertRawToLoose({ rest: { a: 1 } }), { rest: { a: "1" } });
