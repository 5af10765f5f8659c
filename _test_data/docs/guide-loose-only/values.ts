import { same } from "#check";
import { toStageDto } from "./stage.mapper.gen.js";

const rule = { name: "staff", audience: [1] };
same(toStageDto({ id: 1, rules: [rule], token: "secret" }), { id: 1, rules: [rule], firstRule: rule });
