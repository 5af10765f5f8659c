import { fails, same } from "#check";
import { convertUserRowToUser } from "./user-row-to-user.gen.js";

const row = { user_id: "12", created_at: "2025-03-04", nickname: null };

same(convertUserRowToUser(row), { id: 12, createdAt: new Date("2025-03-04T00:00:00Z") });
fails(
  () => convertUserRowToUser({ ...row, user_id: "12px" }),
  ["user_id"],
  'convert UserRow.user_id -> User.id failed: "12px" is not a number',
);
