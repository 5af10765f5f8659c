import { fails, ok, same } from "#check";
import { Prisma, type User } from "./generated/client.js";
import type { NewUser } from "./models.js";
import * as convert from "./user.gen.js";

const since = "2025-03-14T09:30:00.000Z";
const joinedAt = new Date(since);
const shared = {
  id: "9007199254740993",
  email: "a@example.com",
  role: "read-only",
  balance: "0.1",
  avatar: "AQI=",
} as const;
const fresh: NewUser = {
  ...shared,
  settings: { theme: "dark", since: joinedAt },
  extra: null,
  labels: new Set(["new"]),
  joinedAt,
};
const columns = {
  id: 9007199254740993n,
  mail: shared.email,
  role: "READ_ONLY" as const,
  avatar: new Uint8Array([1, 2]),
  settings: { theme: "dark", since },
  labels: ["new"],
  joinedAt,
};
const row: User = { ...columns, password: "hash", balance: new Prisma.Decimal("0.1"), extra: null };
const posts = [{ id: 1, title: "Hello", authorId: row.id }];

same(convert.convertUserWithPostsToUserDto({ ...row, posts }), {
  ...fresh,
  labels: ["new"],
  joinedAt: since,
  posts: [{ id: 1, headline: "Hello" }],
});
fails(
  () => convert.convertUserWithPostsToUserDto({ ...row, posts, settings: { theme: "blue", since } }),
  ["settings", "theme"],
);

// The tags reach a selection, so the password stays behind.
same(convert.convertLoginToLoginDto({ ...row, posts, _count: { posts: 1 } }), {
  email: shared.email,
  posts: [{ headline: "Hello" }],
  count: { posts: 1 },
});

same(convert.convertNewUserToUser(fresh, { password: "hash" }), row);
same(convert.convertNewUserToPrismaUserCreateInput(fresh), { ...columns, balance: "0.1", extra: Prisma.DbNull });

// A null clears a JSON column, and a missing key leaves it.
ok(convert.convertUserPatchToPrismaUserUpdateInput({ extra: null }).extra === Prisma.DbNull);
same(convert.convertUserPatchToPrismaUserUpdateInput({ email: "b", avatar: null }), { mail: "b", avatar: null });

const copy = convert.convertUserToPrismaUserCreateManyInput({ ...row, settings: null });
ok(copy.settings === Prisma.JsonNull && copy.extra === Prisma.DbNull && !("password" in copy));

same(convert.convertNewPostToPrismaPostCreateInput({ headline: "Hello", author: { id: "1" } }), {
  title: "Hello",
  author: { connect: { id: 1n } },
});
