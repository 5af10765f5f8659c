import type { Mapper } from "datamapper";
import type { Page, PageWire } from "./models.js";

export const keepItems = { name: "toPage" } satisfies Mapper<<T>(wire: PageWire<T>) => Page<T>>;

export const convertItems = { name: "mapPage" } satisfies Mapper<
  <A, B>(wire: PageWire<A>, convert: (item: A) => B) => Page<B>
>;
