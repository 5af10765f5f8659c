import { same } from "#check";
import { Account, Entity, Plan, View } from "./models.js";
import { convertAccountToRow, convertEntityToView, convertRowToAccount } from "./out.js";

const row = { account_no: "4", credit: null, mail: "m", active: true, label: "l" };
const account = Object.assign(new Account(), {
  id: 4,
  balance: -1,
  plan: Plan.Paid,
  email: "m",
  active: true,
  name: "l",
});

same(convertRowToAccount(row), account);
same(convertAccountToRow(account), { ...row, credit: -1 });
same(
  convertEntityToView(Object.assign(new Entity(), { name: "n", city: "c", age: 3 })),
  Object.assign(new View(), { login: "n", city: "c", years: "3" }),
);
