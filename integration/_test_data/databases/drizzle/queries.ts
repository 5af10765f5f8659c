import type { PgliteDatabase } from "drizzle-orm/pglite";
import { users } from "./schema.js";

type Database = PgliteDatabase<{ users: typeof users }>;

export const select = (db: Database) => db.select({ mail: users.mail, secret: users.secret }).from(users);
export const find = (db: Database) => db.query.users.findMany({ columns: { mail: true, secret: true } });

export type Selected = Awaited<ReturnType<typeof select>>[number];
export type Found = Awaited<ReturnType<typeof find>>[number];
