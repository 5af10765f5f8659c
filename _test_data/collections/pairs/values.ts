import { fails, ok, same } from "#check";
import { Ledger, Page, Registry, type Shop } from "./models.js";
import * as out from "./out.js";

const stock = new Ledger([["tea", 2]]);
const shop: Shop = {
  stock,
  prices: new Ledger([[1, { cents: 5 }]]),
  same: stock,
  sizes: new Ledger<"s" | "m", number>([
    ["s", 1],
    ["m", 2],
  ]),
  registry: new Registry([["a", 1]]),
  plain: [["epoch", new Date(0)]],
  nested: [
    new Ledger([
      ["full", stock],
      ["empty", null],
    ]),
  ],
  page: new Page(1, ["x"]),
};
same(out.convertShopToShopDto(shop), {
  stock: { tea: "2" },
  prices: new Map([["1", { cents: "5" }]]),
  same: new Map([["tea", 2]]),
  sizes: { s: 1, m: 2 },
  registry: { a: 1 },
  plain: { epoch: "1970-01-01T00:00:00.000Z" },
  nested: [{ full: { tea: 2 }, empty: null }],
  page: { total: 1, items: ["x"] },
});
fails(
  () =>
    out.convertShopToShopDto({
      ...shop,
      same: new Ledger([
        ["a", 1],
        ["a", 2],
      ]),
    }),
  ["same", "a"],
);

const till = out.patch({ stock: new Ledger([]), counts: {} }, { stock, counts: stock });
ok(till.stock === stock);
same(till.counts, { tea: 2 });
