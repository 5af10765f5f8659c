import { fails, ok, same } from "#check";
import { drizzle } from "drizzle-orm/pg-proxy";
import { type UserRow, users } from "./schema.js";
import {
  convertFeedToFeedDto,
  convertFoundToContact,
  convertSelectedToContact,
  convertRawRowToContact,
  convertUserRowToUser,
  toContact,
  toInsert,
} from "./user.gen.js";

const joined = "2025-03-14T09:30:00.000Z";
const date = new Date(joined);
const email = "a@example.com";
const columns = { id: 1, mail: email, role: "read_only", balance: "1.5", visits: 7n, createdAt: date } as const;
const row: UserRow = { ...columns, secret: "hash", settings: null, raw: { seen: joined } };

const user = convertUserRowToUser(row);
same(user, { id: 1, email, role: "ReadOnly", balance: 1.5, visits: "7", raw: { seen: date }, joined });
fails(() => convertUserRowToUser({ ...row, raw: { seen: "soon" } }), ["raw", "seen"]);

same(toInsert(user), { ...columns, raw: { seen: date } });
const db = drizzle(() => Promise.resolve({ rows: [] }));
ok(db.insert(users).values(toInsert(user)).toSQL().params.includes(`{"seen":"${joined}"}`));

same(toContact(row), { email });
same(convertRawRowToContact({ ...row, mail_address: email, created_at: date }), { email });
same(convertFeedToFeedDto({ author: row, posts: [{ title: "A" }], pinned: { title: "B" } }), {
  author: { email },
  posts: [{ headline: "A" }],
  pinned: { headline: "B" },
});
same([convertSelectedToContact(row), convertFoundToContact(row)], [{ email }, { email }]);
