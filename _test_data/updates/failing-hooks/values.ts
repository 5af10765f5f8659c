import { fails, ok, rejects, same } from "#check";
import { editLater } from "./later.js";
import { Dial, type Page, type Room, type RoomEdit } from "./models.js";
import { editRoom, viewPage } from "./out.js";
import { tryEdit } from "./result.js";

const room: Room = { name: "hall", wall: { colour: "red" }, dial: new Dial(), lamps: [{ id: 1, watts: 40 }] };
const { lamps } = room;
const edit: RoomEdit = {
  name: "",
  floor: 2,
  wall: { colour: "blue", height: 3 },
  dial: { level: 9 },
  lamps: [
    { id: 2, watts: 5 },
    { id: 1, watts: 60 },
  ],
};
function isUntouched(): void {
  same(room, { name: "hall", wall: { colour: "red" }, dial: new Dial(), lamps: [{ id: 1, watts: 40 }] });
  ok(room.lamps === lamps && room.dial.level === 1 && !("floor" in room) && !("height" in room.wall), "all is undone");
}
fails(() => editRoom(room, edit), [], /needs a name/);
isUntouched();
await rejects(editLater(room, edit), [], /needs a name/);
isUntouched();
ok(!tryEdit(room, edit).ok);
isUntouched();
same([(await editLater(room, { ...edit, name: "den" })).floor, room.dial.level], [2, 9]);

// A hook may return another object for a page that is shared, but not for one that its own links lead back to.
const leaf: Page = { title: "leaf", links: [] };
const { links } = viewPage({ title: "top", links: [leaf, leaf] });
ok(links[0] === links[1] && links[0]?.title === "LEAF", "a shared page stays shared");
const loop: Page = { title: "loop", links: [] };
loop.links.push(loop);
fails(() => viewPage({ title: "top", links: [loop] }), ["links", 0], /already refers/);
loop.title = "kept";
const kept = viewPage(loop);
ok(kept.links[0] === kept, "a hook that returns its own object keeps the cycle");
