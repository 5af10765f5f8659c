import { ConversionError } from "datamapper/converts";
import { fails, ok, same } from "#check";
import { convertCartToCartDto } from "./out.js";

same(convertCartToCartDto({ plain: { items: ["1"] }, placed: { items: ["2"] } }), {
  plain: { items: [1] },
  placed: { items: [2] },
});

// Only the container's function knows where an item lies, and whether to go on after it.
const bag = { items: ["x", "1", "x"] };
const error = fails(() => convertCartToCartDto({ plain: bag, placed: bag }), ["plain"]);
ok(error instanceof ConversionError);
same(
  error.issues.map(({ path }) => path.join(".")),
  ["plain", "placed.items.0", "placed.items.2"],
);
