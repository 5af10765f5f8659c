import { fails, same } from "#check";
import { convertUnknownToSettings as read } from "./out.js";

const env = { MODE: "dev", DB_HOST: "db", DB_PORT: "5432", EXPIRES: "", HOME: "dropped" };
same(read(env), { pageSize: 20, mode: "dev", db: { host: "db", port: 5432 } });
same(read({ ...env, PAGE_SIZE: "50" }).pageSize, 50);
same(read({ mode: "live", db: { host: "db", port: 1 } }).db, { host: "db", port: 1 });
fails(() => read({ ...env, DB_PORT: "x" }), ["DB_PORT"], /"x" is not a number$/);
fails(() => read({ MOOD: "dev" }), ["mode"], /it is missing; the nearest key is "MOOD"$/);
fails(() => read(Object.create(env)), ["mode"], /it is missing$/);
