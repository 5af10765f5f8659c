import { ok, same } from "#check";
import type { Comment } from "./models.js";
import { convertCommentToCommentView } from "./out.js";

const comment: Comment = { text: "a", replies: [] };
comment.replies.push({ text: "b", replies: [comment] });
const result = await convertCommentToCommentView(comment, { tag: "p" });
ok(result.ok);
same(result.value.replies[0]?.text, { html: "<p>b" });
ok(result.value.replies[0]?.replies[0] === result.value);

const failed = await convertCommentToCommentView({ text: "a", replies: [{ text: "", replies: [] }] }, { tag: "p" });
same(!failed.ok && failed.error.path, ["replies", 0, "text"]);
