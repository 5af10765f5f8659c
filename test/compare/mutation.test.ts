// Every change that is made here alters what its converter returns for some input.
import { afterAll, expect, it } from "vitest";
import { ts } from "../../src/compiler/compiler.js";
import { nodesIn } from "../../src/compiler/types.js";
import { Bench } from "./bench.js";

const bench = new Bench({
  "main.ts": `
    interface AddressWire { street: string; city: string; zip: string | null; country?: string; floor?: number }
    interface LineWire { sku: string; title: string | null; quantity?: number; unit_price: number; gift?: boolean; discount: { code: string; percent?: number } | null }
    type PaymentWire =
      | { method: "card"; last4: string; brand?: string; expires: { month: number; year: number } }
      | { method: "transfer"; iban: string; holder: string | null; reference?: string }
      | { method: "voucher"; code: string; remaining?: number };
    interface OrderWire {
      id: string; number: number; status: "open" | "paid" | "void"; note?: string; placed_at: string; paid_at: string | null;
      billing: AddressWire; shipping?: AddressWire; lines: LineWire[]; payments: PaymentWire[]; refund?: { reason?: string; amount: number };
    }
    interface CommentWire { id: number; body: string; author: { name: string; avatar?: string } | null; score?: number; replies: CommentWire[] }

    function toAddress(wire: AddressWire) {
      return { street: wire.street, city: wire.city, zip: wire.zip, country: wire.country ?? "NL", floor: wire.floor ?? null };
    }
    function toLine(wire: LineWire) {
      return {
        sku: wire.sku, title: wire.title || "untitled", quantity: wire.quantity ?? 1, price: wire.unit_price, gift: wire.gift ?? true,
        discount: wire.discount ? { code: wire.discount.code, percent: wire.discount.percent ?? 10 } : null,
      };
    }
    function toPayment(wire: PaymentWire) {
      switch (wire.method) {
        case "card": return { last4: wire.last4, brand: wire.brand || "unknown", month: wire.expires.month, year: wire.expires.year };
        case "transfer": return { iban: wire.iban, holder: wire.holder, reference: wire.reference ?? "none" };
        case "voucher": return { code: wire.code, remaining: wire.remaining ?? 100 };
      }
    }
    function toOrder(wire: OrderWire) {
      if (wire.id === "") throw new RangeError("no id");
      return {
        number: wire.number, status: wire.status, note: wire.note ?? "-", placedAt: new Date(wire.placed_at).toISOString(),
        paidAt: wire.paid_at === null ? null : new Date(wire.paid_at),
        billing: toAddress(wire.billing), shipping: wire.shipping ? toAddress(wire.shipping) : null,
        lines: wire.lines.map(toLine), payments: wire.payments.map(toPayment),
        refund: wire.status === "void" && wire.refund ? { reason: wire.refund.reason ?? "other", amount: wire.refund.amount } : null,
      };
    }
    function toComment(wire: CommentWire): object {
      return {
        id: wire.id, body: wire.body, score: wire.score ?? 1, replies: wire.replies.map(toComment),
        author: wire.author && { name: wire.author.name, avatar: wire.author.avatar || "blank.png" },
      };
    }
    function toMember(row: any) {
      return {
        id: row.id, name: row.full_name ?? "anonymous", visits: row.visits || 1, theme: JSON.parse(row.settings).theme ?? "light",
        team: row.team ? { id: row.team.id, name: row.team.name } : null,
        roles: row.roles.map((role: any) => ({ name: role.name, scope: role.scope ?? "all" })),
      };
    }`,
});
afterAll(() => bench.close());

type Edit = [node: ts.Node, text: string];

function mutationsOf(node: ts.Node): Edit[][] {
  const { QuestionQuestionToken, BarBarToken, NullKeyword } = ts.SyntaxKind;
  if (ts.isObjectLiteralExpression(node)) {
    const values = node.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer);
    const swaps = values.slice(1).map((value, at): Edit[] => [
      [values[at]!, value.getText()],
      [value, values[at]!.getText()],
    ]);
    const lostNulls = values
      .filter(ts.isPropertyAccessExpression)
      .map((value): Edit[] => [[value, `${value.getText()} ?? undefined`]]);
    return [...swaps, ...lostNulls];
  }
  if (ts.isBinaryExpression(node) && [QuestionQuestionToken, BarBarToken].includes(node.operatorToken.kind))
    return [
      [[node, node.left.getText()]],
      [[node.operatorToken, node.operatorToken.kind === BarBarToken ? "??" : "||"]],
    ];
  if (node.kind === NullKeyword) return [[[node, "undefined"]]];
  if (!ts.isCallExpression(node)) return [];
  const { expression: callee, arguments: given } = node;
  if (ts.isIdentifier(callee)) return [[[node, given[0]!.getText()]]];
  return ts.isPropertyAccessExpression(callee) && callee.name.text === "map"
    ? [[[node, callee.expression.getText()]]]
    : [];
}

it("catches at least 99% of small changes to converters", async () => {
  const { fileName, text, statements } = bench.source;
  const survivors: string[] = [];
  let count = 0;
  for (const converter of statements.filter(ts.isFunctionDeclaration)) {
    // The order's helpers are reached through it, so that their fields lie deep in the input.
    const own = converter.name!.text;
    const name = ["toAddress", "toLine", "toPayment"].includes(own) ? "toOrder" : own;
    expect(await bench.compare(name)).toMatchObject({ status: "same" });
    for (const edits of nodesIn(converter.body!).flatMap(mutationsOf)) {
      const changed = edits.reduceRight(
        (all, [node, after]) => all.slice(0, node.getStart()) + after + all.slice(node.end),
        text,
      );
      const { status } = await bench.compare(name, name, new Map([[fileName, changed]]), false);
      count++;
      if (status !== "differs") survivors.push(edits.map(([node, after]) => `${node.getText()} to ${after}`).join());
    }
  }
  expect(count).toBeGreaterThan(100);
  expect(survivors.length / count, survivors.join("\n")).toBeLessThanOrEqual(0.01);
});
