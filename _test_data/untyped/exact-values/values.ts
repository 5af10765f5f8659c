import { fails, same } from "#check";
import { Colour } from "./models.js";
import { convertUnknownToProfile as read, convertUnknownToTwins as readTwins } from "./out.js";

same(read({ ID: 1, team: { name: "t", size: 3 }, accent: null, other: 0 }), {
  id: "1",
  team: { name: "t" },
  teamSize: 3,
  colour: new Colour("#000", true),
  accent: null,
  keys: 4,
});
fails(() => read({ id: 2 ** 53 }), ["id"], /safe integer/);
fails(() => read({ id: 1, ref: 2 ** 53 }), ["ref"], /safe integer/);

same(readTwins({ userId: 1 }), { userId: 1 });
fails(() => readTwins({ USER_ID: 1 }), [], /could be "userId" or "user_id"/);
