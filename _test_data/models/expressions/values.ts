import { fails, same } from "#check";
import * as out from "./out.js";

same(Object.keys(out).length, 10);
same(out.PageItemAsPageApiItem({ items: [{ id: 1, secret: "s" }] }), { items: [{ id: "1" }] });
same(out.convertPageNumberToPage({ items: [1] }), { items: ["1"] });
same(out.convertComponentsSchemasItemToApiItem({ id: 2n }), { id: "2" });
same(out.convertTableInferSelectToSchema({ id: "3" }), { id: 3 });
same(out.convertPickedToFallback({ key: 4 }), { id: "4" });
same(out.convertOmitItemSecretSliceToFallbackSlice([{ id: 5 }, null, undefined]), [{ id: "5" }, null, null]);
fails(() => out.convertMaybeItemToFallback(null), []);
same(out.convertNumberArrayToSetString([6]), new Set(["6"]));
