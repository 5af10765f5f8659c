import { BSON } from "./bson.js";
import { BYTE_ARRAYS } from "./bytes.js";
import { CLASS_TRANSFORMER } from "./class-transformer.js";
import { DATES } from "./date.js";
import { DECIMALS } from "./decimal.js";
import type { Library } from "./library.js";
import { MIKRO_ORM } from "./mikro-orm.js";
import { MONGOOSE } from "./mongoose.js";
import { NEVERTHROW } from "./neverthrow.js";
import { SCALARS } from "./primitives.js";
import { PRISMA } from "./prisma.js";
import { PROTOBUF } from "./protobuf.js";
import { TYPEORM } from "./typeorm.js";
import { URLS } from "./url.js";

/** Every library that datamapper knows. Where two could answer one question, the earlier one does. */
export const LIBRARIES: readonly Library[] = [
  SCALARS,
  DATES,
  URLS,
  BYTE_ARRAYS,
  DECIMALS,
  BSON,
  PROTOBUF,
  PRISMA,
  NEVERTHROW,
  CLASS_TRANSFORMER,
  TYPEORM,
  MONGOOSE,
  MIKRO_ORM,
];
