import { same } from "#check";
import { type Garden, Locker } from "./models.js";
import * as out from "./out.js";

same(out.convertLoginToLoginRow({ id: 1, token: "secret", hash: "h" }), { login_id: 1, hash: "h" });
same(out.convertLockerToLockerDto(new Locker()), { id: 1, code: "none" });
same(out.convertRoomToRoomLog({ locker: new Locker() }), { locker: { id: 1 } });

const leaf = { label: "b", children: [], extra: "secret" };
const sign = { kind: "blank", extra: "secret" } as const;
const garden: Garden = { tree: { label: "a", children: [leaf] }, sign };
same(out.convertGardenToGarden(garden), {
  tree: { label: "a", children: [{ label: "b", children: [] }] },
  sign: { kind: "blank" },
});
