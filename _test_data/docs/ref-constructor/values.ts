import { same } from "#check";
import { convertAccountRowToAccount } from "./account.gen.js";
import { Account } from "./models.js";

const account = new Account("a1", "Ada");
account.email = "ada@example.com";
same(convertAccountRowToAccount({ id: "a1", owner: "Ada", email: "ada@example.com" }), account);
