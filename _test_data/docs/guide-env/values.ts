import { fails, same } from "#check";
import { readSettings } from "./unknown-to-settings.gen.js";

const env = { DB_HOST: "db", DB_PORT: "5432", HOME: "dropped" };
same(readSettings(env), { pageSize: 20, db: { host: "db", port: 5432 } });
same(readSettings({ ...env, PAGE_SIZE: "50" }).pageSize, 50);
fails(() => readSettings({ ...env, DB_PORT: "x" }), ["DB_PORT"], /"x" is not a number$/);
