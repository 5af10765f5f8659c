import { BSON } from "./bson.js";
import { BYTE_ARRAYS } from "./bytes.js";
import { CLASS_TRANSFORMER } from "./class-transformer.js";
import { DATES } from "./date.js";
import { DAYJS } from "./dayjs.js";
import { DECIMALS } from "./decimal.js";
import { FIRESTORE } from "./firestore.js";
import { FORMS } from "./forms.js";
import { instantConversions } from "./instant.js";
import type { Library } from "./library.js";
import { LONGS } from "./long.js";
import { LUXON } from "./luxon.js";
import { MIKRO_ORM } from "./mikro-orm.js";
import { MOMENT } from "./moment.js";
import { MONGOOSE } from "./mongoose.js";
import { NEVERTHROW } from "./neverthrow.js";
import { SCALARS } from "./primitives.js";
import { PRISMA } from "./prisma.js";
import { PROTOBUF } from "./protobuf.js";
import { TEMPORAL } from "./temporal.js";
import { TYPEORM } from "./typeorm.js";
import { URLS } from "./url.js";

/** Where two could answer one question, the earlier one does. */
const LISTED: readonly Library[] = [
  SCALARS,
  DATES,
  URLS,
  FORMS,
  BYTE_ARRAYS,
  DECIMALS,
  LONGS,
  BSON,
  DAYJS,
  LUXON,
  MOMENT,
  FIRESTORE,
  TEMPORAL,
  PROTOBUF,
  PRISMA,
  NEVERTHROW,
  CLASS_TRANSFORMER,
  TYPEORM,
  MONGOOSE,
  MIKRO_ORM,
];

/** Every library that datamapper knows, and the rows that their instants share. */
export const LIBRARIES: readonly Library[] = [
  ...LISTED,
  {
    conversions: instantConversions(
      LISTED.flatMap(({ instants = [] }) => instants),
      LISTED.flatMap(({ conversions = [] }) => conversions),
    ),
  },
];
