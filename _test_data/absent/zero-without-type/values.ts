import { same } from "#check";
import { convertUnknownToSettings } from "./out.js";

same(convertUnknownToSettings({ limits: { 1: null, 2: ["5"] } }), { tags: new Set(), limits: { 1: [], 2: [5n] } });
