import { BadRequestException } from "@nestjs/common";
import { ok, same } from "#check";
import { convertSignupDtoToAccount } from "./out.js";

same(convertSignupDtoToAccount({ email: "a@b" }).email.value, "a@b");

let thrown: unknown;
try {
  convertSignupDtoToAccount({ email: "a" });
} catch (error) {
  thrown = error;
}
ok(thrown instanceof BadRequestException && thrown.getStatus() === 400);
