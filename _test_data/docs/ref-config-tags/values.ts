import { same } from "#check";
import { convertUserRowToUser } from "./user.gen.js";

same(convertUserRowToUser({ user_no: 7, page_size: null }), { id: 7, pageSize: 20 });
