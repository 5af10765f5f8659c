import { rejects, same } from "#check";
import { convertProductToProductDto } from "./product.gen.js";

class Sellers {
  readonly #names = new Map([[1, "Acme"]]);
  async nameOf(id: number) {
    return this.#names.get(id);
  }
}
const product = { cents: 1250, stock: 3, seller: { id: 1 } };
same(await convertProductToProductDto(product, new Sellers()), { price: "12.50", stock: "3", seller: "Acme" });
await rejects(
  convertProductToProductDto({ ...product, seller: { id: 2 } }, new Sellers()),
  ["seller"],
  /unknown seller/,
);
