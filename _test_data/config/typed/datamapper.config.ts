import { defineConfig, mapping } from "datamapper";
import type { User, UserDto } from "./models.js";

export default defineConfig({
  defaults: { destination: "out.gen.ts", withSlice: true },
  options: [mapping<User, UserDto>({ from: { name: "User", fields: { created_by: "author" } }, to: "UserDto" })],
});
