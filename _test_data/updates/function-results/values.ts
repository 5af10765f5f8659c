import { fails, ok, same } from "#check";
import { editAlbum } from "./album.mapper.gen.js";
import type { Album } from "./models.js";

const rated = () => [{ id: 1, title: "old", rating: 5 }];
const cover = () => ({ url: "u", width: 9, credit: "c" });
const album = (): Album => ({ tracks: rated(), bonus: rated(), demos: rated(), cover: cover(), back: cover() });
const renamed = { id: 1, title: "new", rating: 5 };

same(editAlbum(album(), {}), album());
const edited = album();
const [first] = edited.tracks;
editAlbum(edited, {
  tracks: [
    { id: 2, title: "" },
    { id: 1, title: "new" },
  ],
});
same(edited.tracks, [renamed]);
ok(edited.tracks[0] === first, "a computed item is merged into the known one");
same(editAlbum(album(), { bonus: "new,more" }).bonus, [renamed, { id: 2, title: "more" }]);
same(editAlbum(album(), { demo: "new" }).demos, [renamed]);

// A part of an object is merged, and a whole one replaces the old.
same(editAlbum(album(), { coverWidth: "3" }).cover, { url: "u", width: 3, credit: "c" });
same(editAlbum(album(), { backUrl: "b" }).back, { url: "b", width: 1 });
fails(() => editAlbum(album(), { coverWidth: "wide" }), ["width"]);
