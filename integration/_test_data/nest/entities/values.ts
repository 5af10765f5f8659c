import "reflect-metadata";
import { fails, ok, same } from "#check";
import { validateSync } from "class-validator";
import { BylineDto, CreateWriterDto, UpdateWriterDto, WriterDto } from "./dtos";
import { Article, Role, Writer } from "./entities";
import * as out from "./out";

const body = Object.assign(new CreateWriterDto(), { displayName: "Kim", email: null, role: "EDITOR" });
const writer = out.convertCreateWriterDtoToWriter(body, { id: 7, createdAt: new Date(0) });
ok(writer instanceof Writer && typeof writer.save === "function");
same([writer.initial, writer.role, writer.articles], ["K", Role.Editor, []]);

writer.passwordHash = "secret";
writer.articles.push(Object.assign(new Article(), { id: 1, title: "Tides", writer }));
const dto = out.convertWriterToWriterDto(writer);
ok(dto instanceof WriterDto && dto.articles[0].writer === dto && !("passwordHash" in dto));
same(validateSync(dto), []);
same(out.convertWriterToWriterRow(writer), {
  id: "7",
  display_name: "Kim",
  mail: null,
  role: "editor",
  created_at: "1970-01-01T00:00:00.000Z",
});
same(out.convertWriterToBylineDto(writer), Object.assign(new BylineDto(), { displayName: "Kim", id: "7" }));

out.updateWriterFromUpdateWriterDto(writer, Object.assign(new UpdateWriterDto(), { email: "kim@example.com" }));
same([writer.name, writer.email], ["Kim", "kim@example.com"]);
fails(() => out.updateWriterFromUpdateWriterDto(writer, { displayName: "Lee", role: "OWNER" as "READER" }), ["role"]);
same(writer.name, "Kim");
