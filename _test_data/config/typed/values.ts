import { same } from "#check";
import { convertUserSliceToUserDtoSlice } from "./out.gen.js";

same(convertUserSliceToUserDtoSlice([{ id: 1, created_by: "a" }]), [{ id: "1", author: "a" }]);
