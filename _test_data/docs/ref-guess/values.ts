import { same } from "#check";
import { Money } from "./models.js";
import { convertProductToProductRow } from "./product.gen.js";

same(convertProductToProductRow({ price: new Money(250) }), { price: 250 });
