import { same } from "#check";
import { convertProductToProductDto } from "./product-to-product-dto.gen.js";

const directory = { nameOf: async (id: number) => `Seller ${id}` };
same(await convertProductToProductDto({ seller: { id: 7 } }, directory), { seller: "Seller 7" });
