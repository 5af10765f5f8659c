import { same } from "#check";
import { toAccount, toLoaded, toSaved, toVaultView, toView } from "./models.gen.js";
import { Account } from "./models.js";

const token = { id: 1, name: "ci", secret: "s" };
const view = { id: 1, label: "ci" };

same(toView({ ...token, parent: token }), { ...view, parent: view });
same(toVaultView({ main: token, spares: [{ ...token, rank: 1 }] }), { main: view, spares: [view] });
same(toAccount(token), new Account({ id: 1 }));

const draft = { id: 1, title: "t", isAdmin: true };
same([toSaved(draft), toLoaded(draft)], [{ title: "t" }, { id: 1 }]);
