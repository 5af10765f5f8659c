import type { Mapper } from "datamapper";
import type { Album, AlbumEdit, Cover } from "./models.js";

export const albums = {
  name: "editAlbum",
  update: true,
  cf: ["./functions.ts"],
  fields: {
    tracks: (edit) => edit.tracks?.filter((track) => track.title !== ""),
    demos: (edit) => (edit.demo === undefined ? undefined : [{ id: "1", title: edit.demo }]),
    cover: (edit) => ({ width: edit.coverWidth }),
    back: (edit): Cover | undefined => (edit.backUrl === undefined ? undefined : { url: edit.backUrl, width: 1 }),
  },
} satisfies Mapper<AlbumEdit, Album>;
