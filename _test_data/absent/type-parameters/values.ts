import { fails, same } from "#check";
import { mapBox, toGot } from "./sent.mapper.gen.js";

const nulls = { value: null, needed: null, items: [null, undefined], inner: { value: null }, guarded: null };
same(toGot({ id: "1", ...nulls }), { id: 1, ...nulls });
same(toGot({ id: "1", needed: 0, items: [], guarded: 0 }), { id: 1, needed: 0, items: [], guarded: 0 });
fails(() => toGot({ id: "1", items: [], guarded: 0 }), ["needed"]);
same([mapBox({ value: null }, String), mapBox({}, String)], [{ value: "null" }, {}]);
