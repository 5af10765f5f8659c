// Within one scope, two jobs share a converter exactly when their keys are equal.
import { placeKey } from "../../model/diagnostic.js";
import { tupleKey } from "../../support/key.js";
import { hasDisguisedParts } from "../orm/tracked-documents.js";
import { type BodyRequest, type Job, pairKey, type Settings, type Variant, variantOf } from "./job.js";

type KeyParts<Subject> = { readonly [Name in keyof Subject]-?: (subject: Subject) => string | boolean | undefined };

/** The type demands a row for each setting, so a new one cannot be left out of the key. */
const SETTING_PARTS: KeyParts<Settings> = {
  epoch: ({ epoch }) => epoch,
  fieldEpoch: ({ fieldEpoch }) => fieldEpoch,
  encoding: ({ encoding }) => encoding,
  format: ({ format }) => format,
  separator: ({ separator }) => separator,
  compact: ({ compact }) => compact === true,
  mergeBy: ({ mergeBy }) => mergeBy,
  asIs: ({ asIs }) => asIs === true,
  isAskedFor: ({ isAskedFor }) => isAskedFor === true,
  isChecked: ({ isChecked }) => isChecked === true,
  optional: ({ optional }) => optional === true,
  isExactClass: ({ isExactClass }) => isExactClass === true,
  skipsValueObjects: ({ skipsValueObjects }) => skipsValueObjects === true,
  fields: ({ fields }) =>
    fields && tupleKey(...[fields.from, fields.to].flatMap((field) => [field?.name, placeKey(field?.place())])),
  answered: ({ answered = [] }) =>
    tupleKey(...answered.flatMap(({ rule, pair, isSameValue }) => [rule, pair, isSameValue])),
  named: ({ named }) => named?.name,
  maker: ({ maker }) => maker,
  update: ({ update }) => update,
  implied: ({ implied }) => implied === true,
  unchained: ({ unchained }) => unchained === true,
  rebuilds: ({ rebuilds }) => rebuilds === true,
  isResult: ({ isResult }) => isResult === true,
  isData: ({ isData }) => isData === true,
  isKey: ({ isKey }) => isKey === true,
};

const VARIANT_PARTS: KeyParts<Variant> = {
  // It only keeps a field from counting as unused, so a variant shares the converter that its pair has anyway.
  discriminant: () => undefined,
  fixed: ({ fixed }) => fixed && `${fixed.target}=${fixed.value.id}`,
  siblings: ({ siblings }) => siblings?.map(({ name }) => name).join(),
  pairing: ({ pairing }) => pairing?.source,
};

/** `job` is that of the converter's body. */
export function converterKey(job: Job, { isModel }: BodyRequest): string {
  const variant: Variant = variantOf(job);
  return [
    pairKey(job.from.slot.shape, job.to.slot.shape),
    isModel,
    hasDisguisedParts(job.from),
    ...Object.values(SETTING_PARTS).map((part) => part(job.settings)),
    ...Object.values(VARIANT_PARTS).map((part) => part(variant)),
  ].join("\0");
}
