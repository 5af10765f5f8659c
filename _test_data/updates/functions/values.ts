import { fails, ok, rejects, same } from "#check";
import { Account, Limits, Money, type NodePatch, type Post, type Server, type TreeNode } from "./models.js";
import * as out from "./out.js";

const context = { names: ["Ann"] };
const post: Post = { title: "t" };
await rejects(out.updatePostFromEdit(post, { title: "new", meta: { author: 4 } }, context), ["meta", "author"]);
same(post, { title: "t" });
same(await out.updatePostFromEdit(post, { meta: { author: 0 } }, context), { title: "t", meta: { author: "Ann" } });
same((await out.updatePostFromEdit(post, { title: null }, context)).title, "untitled");

const draft = { title: "t", revision: 0, meta: { author: "" } };
ok(!out.updateDraftFromEdit(draft, { title: null, meta: { author: 1 } }).ok);
same(out.updateDraftFromEdit(draft, { title: "u" }), {
  ok: true,
  value: { title: "u", revision: 1, meta: { author: "" } },
});

same(out.updateTreeNodeFromNodePatch({ size: 1, next: { size: 2, next: null } }, { next: { next: { size: "3" } } }), {
  size: 1,
  next: { size: 2, next: { size: 3, next: null } },
});
const circle: NodePatch = { size: "1" };
circle.next = circle;
const ring: TreeNode = { size: 0, next: null };
ring.next = ring;
fails(() => out.updateTreeNodeFromNodePatch(ring, circle), ["next", "next", "next", "next", "next"], /cycle/);
same(ring.size, 0);

const server = (): Server => ({ tls: { cert: "c", port: 1 }, level: 0 });
same(out.updateServerFromUnknown(server(), { tls_port: "2", log: { level: 3 } }), {
  tls: { cert: "c", port: 2 },
  level: 3,
});
same(out.updateServerFromUnknown(server(), { tls_cert: null, tls_port: null }).tls, null);
same(out.updateServerFromUnknown({ tls: null, level: 0 }, {}), { tls: null, level: 0 });
fails(() => out.updateServerFromUnknown({ tls: null, level: 0 }, { tls_port: 2 }), ["tls_cert"]);
fails(() => out.updateServerFromUnknown(server(), { stray: 1 }), ["stray"]);
same(out.applyEnvironment(server(), { TLS_PORT: "9", LIMITS_MAX: "4" }), {
  tls: { cert: "c", port: 9 },
  level: 0,
  limits: { max: 4 },
});

const account = new Account();
const credit = account.credit;
ok(out.updateAccountFromAccountPatch(account, { limits: { daily: 5 } }).limits instanceof Limits);
fails(
  () => out.updateAccountFromAccountPatch(account, { name: "b", limits: { daily: -1 } }),
  ["limits", "daily"],
  /negative/,
);
same([account.name, account.limits?.daily], ["a", 5]);
same(out.updateAccountFromAccountPatch(account, { credit: { cents: 7 } }).credit, new Money(7));
same(credit, new Money(0));
same(out.updateAccountPatchFromAccount({}, account), { name: "a", limits: { daily: 5 }, credit: { cents: 7 } });
