import { same } from "#check";
import { Option } from "./models.js";
import * as out from "./out.js";
import { onePet } from "./root.js";

const rex = { name: "Rex" };
same(
  await out.convertHomeToHomeDto({
    pet: [],
    optional: [],
    fallback: [],
    list: [[], rex],
    byRoom: { hall: [] },
    either: [],
    late: [],
  }),
  { pet: null, fallback: 7, list: [null, rex], byRoom: { hall: null }, either: null, late: null },
);
same(
  await out.convertHomeToHomeDto({
    pet: null,
    optional: [rex],
    fallback: [0],
    list: [],
    byRoom: {},
    either: [rex],
    late: ["a"],
  }),
  { pet: null, optional: rex, fallback: 0, list: [], byRoom: {}, either: rex, late: "a" },
);
same(out.patch({ pet: rex, count: 1 }, { pet: [], count: [] }), { pet: null, count: 1 });
same([onePet([]), onePet([rex])], [null, rex]);

same(out.convertKennelToKennelDto({ tag: [], label: [] }), { tag: null, label: "none" });
same(out.convertKennelToKennelDto({ tag: [rex], label: [rex] }), { tag: { label: "Rex" }, label: "Rex" });

const none = new Option<Date>(null);
const visit = out.convertVisitDtoToVisit({ at: null, again: null });
same([visit.at.orNull(), visit.again, visit.missing.orNull()], [null, null, null]);
same(out.convertVisitDtoToVisit({ at: "1970-01-01T00:00:00Z", again: null }).at.orNull(), new Date(0));
same(out.convertVisitToVisitDto({ at: none, again: none, missing: none }), { at: null, again: null });

same(
  ["", 0, null, 1].map((tag) => out.convertUnknownToChip({ tag }).tag),
  [null, null, null, { label: "#1" }],
);
