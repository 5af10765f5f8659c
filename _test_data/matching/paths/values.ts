import { fails, same } from "#check";
import type { Even, Odd } from "./models.js";
import * as out from "./out.js";

same(out.convertReportToSummary({ labels: {}, author: null }), { by: "nobody" });
same(out.convertReportToSummary({ labels: { colour: "red" }, author: { first_name: "A" } }), {
  colour: "red",
  by: "A",
});

const entry = { created: { by: "A", time: { day: 1 } } };
const stored = { createdBy: "A", created_at_day: "1", deleted_by: null, deleted_at_day: null };
same(out.convertEntryToStored({ created: { ...entry.created, trace: "t" } }), stored);
same(out.convertStoredToEntry(stored), entry);
fails(
  () => out.convertStoredToEntry({ ...stored, deleted_by: "B" }),
  ["deleted_at_day"],
  /-> Entry\.deleted\.time\.day /,
);

same(out.convertSparseToDense({ sizeWidth: null, markText: null }), { size: { width: 1, height: 1 }, mark: null });
same(out.convertSparseToDense({ sizeWidth: 0, sizeHeight: 0, markText: "" }), {
  size: { width: 0, height: 0 },
  mark: { text: "", kind: "mark", points: 12 },
});

same(out.convertVaultToWindow({ secret: { code: "c" }, owner: { name: "A", pin: "p" } }), { ownerName: "A" });

const odd: unknown = { größe: "g", _id: "a", id: "b", 0: "1" };
const even: unknown = { GRÖßE: "g", _id: "a", id: "b", 0: 1 };
same(out.convertOddToEven(odd as Odd), even);
same(out.convertEvenToOdd(even as Even), odd);

same(out.convertBagToLabelled({ labels: { size: "2" } }), { size: 2 });
