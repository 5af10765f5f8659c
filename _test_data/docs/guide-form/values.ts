import { same } from "#check";
import { readSearch } from "./search.gen.js";

same(readSearch(new URLSearchParams("tags=tea&maxPrice=")), { tags: ["tea"], inStock: false });
