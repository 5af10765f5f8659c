import { fails, same } from "#check";
import { read, toEnv, toHeaders, toJson, write } from "./models.gen.js";

const owner = { userName: "ada", passwordHash: "h" };
const job = { jobId: 1, owner: { userName: "ada" }, byRegion: { northEast: { userName: "ada" } }, traceId: "t" };
const data = { job_id: 1, owner: { user_name: "ada" }, by_region: { northEast: { user_name: "ada" } }, "X-Trace": "t" };

same(read({ ...data, runAt: "not its key" }), job);
fails(() => read({ ...data, owner }), ["owner", "user_name"]);
same(write({ ...job, owner, byRegion: { northEast: owner } }), data);
same(toEnv(owner), { USER_NAME: "ada" });
same(toJson([owner]), [{ "user-name": "ada" }]);
same(toHeaders({ hostName: "h", "x-byName": [1, { ...owner, rank: 2 }] }), {
  host_name: "h",
  "x-byName": [1, { user_name: "ada", rank: 2 }],
});
