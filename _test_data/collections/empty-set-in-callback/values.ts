import { same } from "#check";
import { convertUploadToSurvey } from "./out.js";

same(convertUploadToSurvey({ groups: [["a"], null], scores: [null] }), {
  groups: [new Set(["a"]), new Set()],
  scores: [new Map()],
});
