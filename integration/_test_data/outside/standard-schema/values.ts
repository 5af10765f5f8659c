import type { StandardSchemaV1 } from "@standard-schema/spec";
import { initTRPC, StandardSchemaV1Error, TRPCError } from "@trpc/server";
import { ok, same } from "#check";
import { app } from "./app.js";
import type { Signup } from "./models.js";
import { inviteSchema, signupSchema } from "./out.js";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const schema: StandardSchemaV1<unknown, Signup> = signupSchema;
const isInferred: Equal<StandardSchemaV1.InferOutput<typeof signupSchema>, Signup> = true;
ok(isInferred);

const [good, bad] = [{ age: "3", born: "2024-03-09" }, { age: "x" }];
const issues = [
  { message: '"x" is not a number', path: ["age"] },
  { message: "a value is required, but it is missing", path: ["born"] },
];
same(schema["~standard"].validate(good), { value: { age: 3, born: new Date("2024-03-09") } });
same(schema["~standard"].validate({ ...bad, born: undefined }), { issues });
same(schema["~standard"].validate(null), { issues: [{ message: "null is not an object", path: [] }] });
same(await inviteSchema["~standard"].validate({ guest: "ada" }), { value: { guest: { id: 1 } } });
same(await inviteSchema["~standard"].validate({ guest: "bob" }), {
  issues: [{ message: "nobody has that name", path: ["guest"] }],
});

const post = (body: object) =>
  app.request("/signup", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
same(await (await post(good)).json(), { year: 2024 });
const refused = await post(bad);
same(
  [refused.status, (await refused.json()).error.map(({ path }: { path: unknown }) => path)],
  [400, [["age"], ["born"]]],
);

const t = initTRPC.create();
const router = t.router({
  signup: t.procedure.input(signupSchema).mutation(({ input }) => {
    const isTyped: Equal<typeof input, Signup> = true;
    return isTyped && input.born.getUTCFullYear();
  }),
});
const caller = t.createCallerFactory(router)({});
same(await caller.signup(good), 2024);
const failure: unknown = await caller.signup(bad).catch((error: unknown) => error);
ok(failure instanceof TRPCError && failure.code === "BAD_REQUEST" && failure.cause instanceof StandardSchemaV1Error);
same(
  failure.cause.issues.map(({ path }) => path),
  [["age"], ["born"]],
);
