import type { Mapper } from "datamapper";
import type { Box, Got, Sent } from "./models.js";

export const got = { name: "toGot", onNull: "throw" } satisfies Mapper<<T>(sent: Sent<T>) => Got<T>>;
export const box = { name: "mapBox" } satisfies Mapper<<A, B>(box: Box<A>, convert: (value: A) => B) => Box<B>>;
