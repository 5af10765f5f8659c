import { same } from "#check";
import { Level, type Note } from "./models.js";
import * as out from "./out.js";

same({ ...out.convertNoteToNoteEntity({} as Note) }, { ownerName: null });
same({ ...out.convertNoteToNoteEntity({ id: "4", owner: { name: "A" } }) }, { id: 4, ownerName: "A" });
same({ ...out.store({} as Note) }, { ownerName: null });
same(out.texts(undefined), []);
same(out.convertUnknownToNote({ id: 4 }), { id: "4" });

same(out.convertEditToWire({}), { note: null });

const reply = { level: Level.NONE, others: [Level.NONE, Level.LOW] };
same(out.convertReplyToAnswer(reply), { others: [null, "LOW"] });
same(out.convertAnswerToReply({ others: [null, "LOW"] }), reply);
same(out.convertReplyToAnswer({ level: Level.HIGH, others: [] }), { level: "high", others: [] });
