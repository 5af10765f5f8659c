import { ok, same } from "#check";
import { Handle } from "./models.js";
import { convertStateToState } from "./out.js";

const meta = { seen: [new Date(1)], flags: new Set(["a"]) };
const state = { meta, byId: new Map([[1, meta]]), handle: new Handle(), at: new Date(2), any: [{}] };
const copy = convertStateToState(state);
same(copy, state);
ok(
  copy.meta.seen[0] !== meta.seen[0] &&
    copy.byId.get(1)?.flags !== meta.flags &&
    copy.at !== state.at &&
    copy.any !== state.any,
);
ok(copy.handle === state.handle);
