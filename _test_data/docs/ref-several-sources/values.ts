import { same } from "#check";
import { convertBookAndStockToListing } from "./book-and-stock-to-listing.gen.js";

same(convertBookAndStockToListing({ title: "Emma" }, { copies: 3 }), { title: "Emma", copies: 3 });
