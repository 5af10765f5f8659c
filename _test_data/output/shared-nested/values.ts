import { fails, same } from "#check";
import * as out from "./out.js";
import * as pointers from "./pointers.js";

same(Object.keys(out), [
  "convertBillDtoToBill",
  "convertBillToBillDto",
  "convertMoneyDtoToMoney",
  "convertMoneyToMoneyDto",
  "convertRefundToRefundDto",
]);
const refund = { total: null, parts: [{ amount: 1 }] };
same(pointers.convertRefundToRefundDto(refund), out.convertRefundToRefundDto(refund));
same(pointers.convertMoneyToMoneyDto(null), null);
fails(() => pointers.convertMoneyToMoneyDto({ amount: NaN }), ["amount"], /Money\.amount -> MoneyDto\.amount/);
