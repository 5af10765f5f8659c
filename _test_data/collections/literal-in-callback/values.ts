import { fails, same } from "#check";
import { convertShelfToShelfDto } from "./out.js";

same(convertShelfToShelfDto({ slots: new Map([["1", "FREE"]]) }), { slots: { 1: "free" } });
fails(() => convertShelfToShelfDto({ slots: new Map([["1", null]]) }), ["slots", "1"]);
