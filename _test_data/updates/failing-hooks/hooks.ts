import type { PageView, Room } from "./models.js";

export function checkRoom(room: Room): void {
  if (room.name === "") throw new Error("a room needs a name");
}

export async function checkRoomLater(room: Room): Promise<void> {
  await Promise.resolve();
  checkRoom(room);
}

export function judgeRoom(room: Room): { ok: true; value: Room } | { ok: false; error: Error } {
  return room.name === "" ? { ok: false, error: new Error("a room needs a name") } : { ok: true, value: room };
}

export function shout(page: PageView): PageView {
  return page.title === "kept" ? page : { ...page, title: page.title.toUpperCase() };
}
