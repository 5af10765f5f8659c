import { fails, same } from "#check";
import type { Item } from "./models.js";
import * as out from "./out.js";

const item = (): Item => ({
  name: "A",
  slug: "a",
  data: 1,
  note: "n",
  place: { city: "c", zip: 1 },
  shape: { kind: "dot", x: 1 },
});
same(out.updateItemFromPatch(item(), { note: undefined }), item());
same(out.updateItemFromPatch(item(), { name: "B", data: null }), { ...item(), name: "B", slug: "b", data: null });
fails(() => out.updateItemFromPatch(item(), { sizeWidth: 1 }), [], /Item\.size failed: the target is missing/);
same(out.updateItemFromPatch({ ...item(), size: { width: 0, height: 2 } }, { sizeWidth: 1 }).size, {
  width: 1,
  height: 2,
});

// The nested update is declared in another file, with a tag of its own.
same(out.updateItemFromPatch(item(), { place: { town: "d" } }).place, { city: "d", zip: 1 });
same(out.updateItemFromPatch({ ...item(), place: null }, { place: { town: "d", zip: "2" } }).place, {
  city: "d",
  zip: 2,
});
const untouched = item();
fails(() => out.updateItemFromPatch(untouched, { name: "B", place: { town: "d", zip: "x" } }), ["place", "zip"]);
same(untouched, item());
same(out.updateItemFromPatch(item(), { shape: { kind: "line", length: 2 } }).shape, { kind: "line", length: 2 });

same(out.updateTaggedFromRename({ label: { name: "a" } }, { name: "b" }), { label: { name: "b" } });
fails(() => out.updateTaggedFromRename({ label: { name: "a" } }, null), []);
same(out.updateHomeFromMove({ floor: 3 }, { floor: null }), { floor: 0 });
same(out.updateRenameFromRename({ name: "a" }, {}), { name: "a" });
