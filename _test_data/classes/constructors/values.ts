import { fails, ok, same } from "#check";
import { Account } from "./models.js";
import { convertAccountRowToAccount, convertAccountToAccountRow } from "./out.js";

const row = { account_id: "4", owner: "Kim", plan: null, email: "kim@example.com" };
const account = convertAccountRowToAccount(row);
ok(account instanceof Account);
same([account.label, account.plan, account.email, account.limit], ["4 Kim", "free", "kim@example.com", 10]);
same(convertAccountRowToAccount({ ...row, limit: 0 }).limit, 0);
same(convertAccountToAccountRow(account), { ...row, plan: "free", limit: 10 });
ok(fails(() => convertAccountRowToAccount({ ...row, owner: "" }), ["owner"]).cause instanceof RangeError);
fails(() => convertAccountRowToAccount({ ...row, account_id: "x" }), ["account_id"], /Account\.id failed/);
