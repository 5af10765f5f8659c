import { same } from "#check";
import { convertPostToPostDto, convertUserSliceToUserDtoSlice } from "./out.gen.js";

same(convertUserSliceToUserDtoSlice([{ id: 1, created_by: "a", passwordHash: "x" }]), [{ id: "1", author: "a" }]);
same(convertPostToPostDto({ headline: "h", created_by: "a" }), { title: "h", author: "a" });
