import { fails, same } from "#check";
import { exact, row, untyped } from "./out.js";

const data = { "\ufeffUnit\u00a0Count ": "2", level: " 2", state: " open " };
const line = { unitCount: 2, level: 2, state: "open" };
for (const read of [row, untyped]) {
  same(read(data), line);
  same(read({ ...data, unit_count: "2", unitCount: "2" }), line);
  same(read({ ...data, unit_count: "2" }), line);
  fails(() => read({ ...data, unit_count: "3" }), [], /stand for the same field$/);
  same(read({ ...data, state: " odd", limit: "auto ", paid: "f" }), {
    ...line,
    state: " odd",
    limit: "auto",
    paid: false,
  });
  for (const at of ["20240115T103000Z", "20240115T1130+0100", "2024-01-15 11:30:00.0000000 +01:00"])
    same(read({ ...data, at }).at, new Date("2024-01-15T10:30:00Z"));
  fails(() => read({ ...data, at: "20240230T103000Z" }), ["at"]);
  same(read({ ...data, hex: "\\x4869" }).hex, new Uint8Array([72, 105]));
  same(read({ ...data, blob: "SGkh\r\nSGk=\n" }).blob, new Uint8Array([72, 105, 33, 72, 105]));
}
const huge = Object.fromEntries(Array.from({ length: 50_000 }, (_, at) => [`key${at}`, ""]));
fails(() => row(huge), ["unitCount"], /the nearest keys are "key\d+", "key\d+", "key\d+"$/);

same(exact({ count: 1, due: "2024-03-09", id: "7", level: 2, byYear: { 2024: 1 } }), {
  count: 1,
  due: new Date("2024-03-09"),
  id: 7n,
  level: 2,
  byYear: new Map([[2024, 1]]),
});
const wrong = { count: "1", name: 1, gift: 0, level: "2", size: "1", when: 1, either: "1" };
for (const [key, value] of Object.entries(wrong)) fails(() => exact({ count: 1, [key]: value }), [key]);
fails(() => exact({ Count: 1 }), ["count"], /the nearest key is "Count"$/);
