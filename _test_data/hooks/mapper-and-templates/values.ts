import { same } from "#check";
import * as out from "./out.js";

same(Object.keys(out), [
  "NoteMapper",
  "patch",
  "read",
  "readSlice",
  "toNote",
  "toNoteDto",
  "toNoteDtoSlice",
  "toNoteSlice",
  "toTag",
  "toTagDto",
  "write",
  "writeSlice",
]);

const mapper = new out.NoteMapper();
same(Object.getOwnPropertyNames(out.NoteMapper.prototype).length, 8);
same(mapper.toNoteDtoSlice([{ tags: [{ id: 1 }] }]), [{ tags: [{ id: "1" }] }]);
same(mapper.toTag({ id: "2" }), { id: 2 });
same(mapper.patch({ tags: [] }, { tags: [{ id: 3 }] }), { tags: [{ id: 3 }] });
same(out.readSlice(out.writeSlice([{ at: new Date(4) }])), [{ at: new Date(4) }]);
