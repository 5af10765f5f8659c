import { fails, same } from "#check";
import { Lazy } from "./models.js";
import { convertLazyToView } from "./out.js";

same(convertLazyToView(new Lazy(true)), { size: "1" });
fails(() => convertLazyToView(new Lazy(false)), [], /not loaded/);
