import { same } from "#check";
import type { Draft } from "./models.js";
import { convertDraftToPage } from "./out.js";

const draft = { note: { text: "a" }, style: {}, size: "xl", weight: "b" } as Draft;
same(convertDraftToPage(draft), { note: { text: "A" }, font: "serif", size: [2], weight: [-1] });
