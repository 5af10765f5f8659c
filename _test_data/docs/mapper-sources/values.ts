import { same } from "#check";
import { toListing } from "./listing.mapper.gen.js";

same(toListing({ id: 1, title: "Emma" }, { id: 9, copies: 3 }, true), {
  id: 1,
  title: "Emma",
  copies: 3,
  featured: true,
});
