import type { Mapper } from "datamapper";
import type { Card, Held, Secret, Stats, User, UserDto, Wire } from "./models.js";

export const user = {
  fields: {
    fulName: (from: User) => from.nick,
    "lines.total": (from) => from.id,
    at: (from) => from.at,
  },
} satisfies Mapper<User, UserDto>;

export const card = { inverse: true } satisfies Mapper<(user: User, stats: Stats) => Card>;

export const one = { name: "toCard", fields: { id: () => 1 } } satisfies Mapper<Stats, Card>;
export const two = { name: "toCard", fields: { id: () => 2 } } satisfies Mapper<User, Card>;

export const held = { fields: { first: (wire) => wire.item } } satisfies Mapper<<T>(wire: Wire<T>) => Held<T>>;
export const secret = {} satisfies Mapper<{ a: Wire<Secret> }, { a: Held<Secret> }>;

enum Inner {
  One,
}
export const inner = {} satisfies Mapper<{ id: Inner }, Card>;
export const rest = {} satisfies Mapper<(...all: User[]) => Card>;
