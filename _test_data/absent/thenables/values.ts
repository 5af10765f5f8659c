import { same } from "#check";
import { convertJobToJobDto } from "./out.js";

// oxlint-disable-next-line unicorn/no-thenable
const dto = convertJobToJobDto({ query: { count: 2, then: () => {} }, total: Promise.resolve(3) });
same(dto.query, { count: "2" });
same(await dto.total, "3");
same(convertJobToJobDto({ query: null, total: null } as never), { query: null, total: null } as never);
