import { bytesOf } from "./disk.js";

type TextEncoding = "utf-8" | "utf-16le" | "utf-16be";

const SAMPLE_BYTES: number = 4096;

/** Returns undefined for a file that is missing or cannot be read. */
export function textOfFile(path: string): string | undefined {
  const bytes: Buffer | undefined = bytesOf(path);
  try {
    return bytes && decodeText(bytes);
  } catch {
    // The file is longer than a string can be.
    return undefined;
  }
}

/** The text of a file as editors save it: UTF-8 or UTF-16, with or without a byte order mark. */
export function decodeText(bytes: Buffer): string {
  const text: string = decode(bytes, encodingOf(bytes));
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}

/** Whether decoding has put a stand-in for some bytes, as it does for the accents of a legacy code page. */
export function isMisdecoded(text: string): boolean {
  return text.includes("\uFFFD");
}

function decode(bytes: Buffer, encoding: TextEncoding): string {
  if (encoding === "utf-8") return bytes.toString("utf8");
  const units: Buffer = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (encoding === "utf-16be" ? units.swap16() : units).toString("utf16le");
}

function encodingOf(bytes: Buffer): TextEncoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return "utf-8";
  // Code and configs are largely ASCII, which UTF-16 pads with a zero byte on one side.
  const pairs: number = Math.floor(Math.min(bytes.length, SAMPLE_BYTES) / 2);
  let littleEndian: number = 0;
  let bigEndian: number = 0;
  for (let pair: number = 0; pair < pairs; pair++) {
    if (bytes[pair * 2 + 1] === 0) littleEndian++;
    if (bytes[pair * 2] === 0) bigEndian++;
  }
  if (Math.abs(littleEndian - bigEndian) <= pairs / 8) return "utf-8";
  return littleEndian > bigEndian ? "utf-16le" : "utf-16be";
}
