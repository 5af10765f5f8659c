import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { signupSchema } from "./out.js";

export const app = new Hono().post("/signup", sValidator("json", signupSchema), (c) => {
  const { born } = c.req.valid("json");
  return c.json({ year: born.getUTCFullYear() });
});
