import { fails, same } from "#check";
import { Built, Level } from "./models.js";
import * as out from "./out.js";
import { zeroHoles } from "./zero.js";

const empty = { level: Level.Off, mixed: 0, anything: false, nothing: null, date: "", count: null };
const full = { level: Level.On, mixed: 2, anything: [], nothing: null, date: "1970-01-01", count: 0 };
same(out.convertRawToCooked(empty), { anything: "none", nothing: 1, date: null });
same(out.convertRawToCooked(full), { level: "On", mixed: "2", anything: [], nothing: 1, date: new Date(0) });
same(out.convertRawToBuilt(empty), new Built());
same(out.convertRawToBuilt(full), new Built(0, new Date(0)));

const holes = { list: ["1", null], index: { a: undefined }, loose: [undefined, 0] };
fails(() => out.convertHolesToFilled(holes), ["list", 1]);
same(zeroHoles(holes), { list: [1, 0], index: {}, loose: [null, 0] });

same(out.convertPrefsToPrefs({ language: "", token: "t" }), { language: "en", dark: false });
same(out.convertUnknownToPrefs({ language: "", dark: null, token: "t" }), { language: "en", dark: false });
