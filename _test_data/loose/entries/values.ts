import { ok, same } from "#check";
import { patch, toLink, toStage, toStageSlice } from "./models.gen.js";

const rule = { name: "", audience: [1] };
const row = { file: "a.png", rule, rules: [], settings: { undeclared: 1 } };
const context = { base: "/img/", scale: 2 };

const stage = toStage(row, context);
same(stage, { rule, first: rule, settings: row.settings, url: "/img/a.png", size: "none" });
ok(stage.rule === rule && stage.first === rule);
same(toStageSlice([{ ...row, size: 4 }], context)[0]?.size, "8");
same(toLink(row, { name: "big" }, context), { url: "/img/big/a.png" });

const next = { name: "next", audience: [2] };
ok(patch(stage, { rule: next }).rule === next);
same(rule.name, "");
