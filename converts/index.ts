// Conversions, which a tag or your own code may also name.
export { bigintToNumber, bigintToString, numberToBigint, stringToBigint } from "./bigint.js";
export { booleanToNumber, booleanToString, numberToBoolean, stringToBoolean } from "./boolean.js";
export { binaryToBytes, bsonUuidToString, decimal128AsDecimal, toBinary, toBsonUuid, toDecimal128 } from "./bson.js";
export { bytesToBuffer } from "./buffer.js";
export { base64ToBytes, bytesToBase64, bytesToHex, bytesToUtf8, copyBytes, hexToBytes, utf8ToBytes } from "./bytes.js";
export { dateToString, stringToDate } from "./date.js";
export { decimalToBigint, decimalToNumber, decimalToString, toDecimal } from "./decimal.js";
export { dateToMilliseconds, dateToSeconds, millisecondsToDate, secondsToDate } from "./epoch.js";
export { toFirestoreTimestamp } from "./firestore.js";
export {
  epochMillisecondsToString,
  epochSecondsToString,
  instantToDate,
  instantToString,
  toInstant,
} from "./instant.js";
export { longToBigint, toLong } from "./long.js";
export { toLuxonDateTime } from "./luxon.js";
export { numberToString, stringToNumber } from "./number.js";
export { objectIdToString, stringToObjectId } from "./object-id.js";
export { dateToTimestamp, durationToMilliseconds, millisecondsToDuration } from "./protobuf.js";
export {
  durationToSeconds,
  secondsToDuration,
  stringToTimestamp,
  timestampToDate,
  timestampToString,
} from "./protobuf.js";
export { stringToTemplate } from "./template.js";
export { stringToTemporal, temporalToString, toTemporalInstant } from "./temporal.js";
export { readArray, readBigint, readBoolean, readDate, readNumber, readString } from "./untyped.js";
export { stringToUrl, urlToString } from "./url.js";
export { stringToUuid } from "./uuid.js";

// What generated code is built from.
export { checkLength, itemAt, mapArray, mapRest, presentItems, trimTuple } from "./array.js";
export { fieldAsync, mapArrayAsync, mapRestAsync, mapSetAsync, mapToMapAsync } from "./async.js";
export { deepCopy, deepCopyAs, readJson } from "./copy.js";
export { addFailure, ConversionError, type ConversionIssue, errorAt, originalError } from "./error.js";
export { readExactBoolean, readExactNumber, readExactString } from "./exact.js";
export { failAbsent, failUnexpected, field, isArray, propertyOf, required, requiredField } from "./field.js";
export { readQuery } from "./form.js";
export { finish, finishAsync } from "./hook.js";
export { keep, keepEach } from "./keep.js";
export { checkKeys, entriesOf, mapRecord, mapSet, mapToMap, recordOf } from "./keyed.js";
export type { EntryOf, ItemOf, KeyOf, ValueOf } from "./keyed.js";
export { trimMember } from "./member.js";
export { mergeList, mergeListAsync } from "./merge-list.js";
export { ifLoaded, loadedItems, loadedValue } from "./mikro-orm.js";
export { fieldsToOneof, fieldsToTsProtoOneof, type OneofFields, oneofToFields } from "./oneof.js";
export { otherEntries } from "./other-entries.js";
export { mapPromise } from "./promise.js";
export { objectOf, ownField, setField, setPresent } from "./property.js";
export {
  abandon,
  failTooDeep,
  fill,
  once,
  recall,
  remember,
  rememberFinished,
  reserve,
  type Seen,
} from "./recursion.js";
export { secondsAs } from "./protobuf.js";
export { type ConversionResult, resultError, unwrapError, unwrapNeverthrow, unwrapResult } from "./result.js";
export { type StandardSchema, standardSchema } from "./schema.js";
export type { KnownFields } from "./stale-guard.js";
export { renew, renewAsync } from "./renew.js";
export { accessorOf, callSetter, getterOf } from "./setter.js";
export {
  dateToDay,
  isZeroDate,
  joinText,
  type JsonData,
  readJsonText,
  splitText,
  writeJsonText,
} from "./text-column.js";
export { refuseUnknownKeys } from "./unknown-keys.js";
export { isRecord, readEntries, readFields, readObject, readRecord, spelledAsIn } from "./untyped-object.js";
export { readSafeNumber } from "./untyped.js";
export {
  applyAndFinish,
  applyAndFinishAsync,
  applyChanges,
  type Change,
  failIncomplete,
  stage,
  stageMerge,
} from "./update.js";
export { failVariant } from "./variant.js";
export { dataOf, keepData } from "./whole-data.js";
