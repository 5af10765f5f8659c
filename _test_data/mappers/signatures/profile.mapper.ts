import type { Mapper } from "datamapper";
import type { Page, PageWire, Profile, Stats, User } from "./models.js";

export const profile = {
  fields: { id: "user.id", line: (user, stats) => `${user.name}: ${stats.posts} posts` },
} satisfies Mapper<(user: User, stats: Stats, isOwner: boolean) => Profile>;

export const page = { name: "toPage" } satisfies Mapper<<T>(page: PageWire<T>) => Page<T>>;

export const pageOf = { name: "mapPage" } satisfies Mapper<<A, B>(page: PageWire<A>, item: (value: A) => B) => Page<B>>;
