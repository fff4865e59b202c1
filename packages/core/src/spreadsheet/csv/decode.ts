import { DEFAULT_LOCALE } from '@rolltop/validation/internal';
import { inChunks, type Work } from '../../base/scheduling/work.js';
import { legacyEncodingOf, WESTERN } from './legacy-encoding.js';
import type { ImportCsvOptions } from './options.js';
import type { CsvReport } from './report.js';

const SLICE = 1 << 20;
const CONTROLS = /[\0-\x08\v\f\x0e-\x1f]/g; // eslint-disable-line no-control-regex
/**
 * The characters that Windows-1252 has where Latin-1 has control codes. They are mapped here because some Node versions
 * decode Windows-1252 as Latin-1.
 */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function encodingFromBom([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Detects UTF-16 that has no byte order mark, by the zero byte in each digit, delimiter and line end. */
function* unmarkedUtf16(bytes: Uint8Array): Work<string | undefined> {
  const zeros = [0, 0];
  yield* inChunks(bytes.length, SLICE, (from, to) => {
    for (let at = from; at < to; at++) if (bytes[at] === 0) zeros[at % 2]!++;
  });
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) < bytes.length / 20 || Math.min(even, odd) * 4 >= Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function createDecoder(encoding: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new RangeError(`Rolltop: encoding "${encoding}" is unknown. Give a label such as "utf-8" or "windows-1250".`);
  }
}

/** Returns the decoded text, or `undefined` if the bytes are not valid in `encoding`. */
function* decodeAs(bytes: Uint8Array, encoding: string): Work<string | undefined> {
  const decoder = createDecoder(encoding, true);
  const pieces: string[] = [];
  try {
    for (let from = 0; from < bytes.length; from += SLICE, yield) {
      const piece = decoder.decode(bytes.subarray(from, from + SLICE), { stream: from + SLICE < bytes.length });
      const isWindows = decoder.encoding === WESTERN;
      pieces.push(
        isWindows ? piece.replace(/[\x80-\x9f]/g, (code) => WINDOWS_EXTRAS[code.charCodeAt(0) - 0x80]!) : piece,
      );
    }
  } catch {
    return undefined;
  }
  return pieces.join('');
}

const lineAtEnd = (text: string): number => text.split(/\r\n?|\n/).length;

function failOnLine(bytes: Uint8Array, encoding: string, report: CsvReport): never {
  const loose = createDecoder(encoding, false).decode(bytes);
  const line = lineAtEnd(loose.slice(0, loose.indexOf('\ufffd')));
  return report.fail('badEncoding', { encoding: encoding.toUpperCase(), line });
}

/** Returns the length of the UTF-8 character that begins with the non-ASCII byte at `at`, or 0 if it is invalid. */
function utf8LengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  const second = bytes[at + 1]!;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  let length = 4;
  if (lead < 0xe0) length = 2;
  else if (lead < 0xf0) length = 3;
  for (let next = 1; next < length; next++) if (bytes[at + next]! >> 6 !== 2) return 0;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isSurrogate = lead === 0xed && second > 0x9f;
  const isBeyondUnicode = lead === 0xf4 && second > 0x8f;
  return isOverlong || isSurrogate || isBeyondUnicode ? 0 : length;
}

/** Visits each byte that is not valid UTF-8, and returns the number of valid non-ASCII characters. */
function* findInvalidBytes(bytes: Uint8Array, visit: (at: number) => void): Work<number> {
  let characters = 0;
  function scan(from: number, to: number): number {
    let at = from;
    while (at < to) {
      const length = bytes[at]! < 0x80 ? 1 : utf8LengthAt(bytes, at);
      if (length === 0) visit(at);
      else if (length > 1) characters++;
      at += length || 1;
    }
    return at;
  }
  for (let at = 0; at < bytes.length; yield) at = scan(at, Math.min(at + SLICE / 8, bytes.length));
  return characters;
}

/**
 * Whether a file is UTF-8 apart from a few invalid bytes. Decoding such a file with a legacy encoding would garble all
 * its accented letters.
 */
function* isMostlyUtf8(bytes: Uint8Array, legacy: string): Work<boolean> {
  let invalidCount = 0;
  const characters = yield* findInvalidBytes(bytes, () => invalidCount++);
  // Western text is hardly ever valid UTF-8 by chance. Other scripts often are, so they need more evidence.
  return legacy === WESTERN ? characters * 2 >= invalidCount : characters >= invalidCount * 4;
}

/** Decodes UTF-8 with some Windows-1252 bytes in it, as when files are joined. */
function* decodeMixed(bytes: Uint8Array, report: CsvReport): Work<string> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const pieces: string[] = [];
  let from = 0;
  yield* findInvalidBytes(bytes, (at) => {
    pieces.push(
      decoder.decode(bytes.subarray(from, at)),
      WINDOWS_EXTRAS[bytes[at]! - 0x80] ?? String.fromCharCode(bytes[at]!),
    );
    from = at + 1;
  });
  report.note('strayBytes', { count: pieces.length / 2, line: lineAtEnd(pieces[0]!), text: pieces[1] });
  return pieces.join('') + decoder.decode(bytes.subarray(from));
}

function* hasZero(text: string): Work<boolean> {
  for (let from = 0; from < text.length; from += SLICE, yield) {
    if (text.slice(from, from + SLICE).includes('\0')) return true;
  }
  return false;
}

/** Whether a file is binary: a ZIP or OLE workbook, a PDF, or a file with zero bytes and many control codes. */
function* isBinary(bytes: Uint8Array, text: string): Work<boolean> {
  const opening = String.fromCharCode(...bytes.subarray(0, 8));
  if (['PK\x03\x04', 'ÐÏ\x11à', '%PDF-'].some((mark) => opening.startsWith(mark))) return true;
  if (!(yield* hasZero(text))) return false;
  let controls = 0;
  yield* inChunks(text.length, SLICE, (from, to) => {
    controls += text.slice(from, to).match(CONTROLS)?.length ?? 0;
  });
  return controls > 8 + text.length / 16;
}

/**
 * Decodes a file with the encoding that the options or a byte order mark name. Without either, it tries UTF-16 or
 * UTF-8, then the locale's legacy encoding, and last Windows-1252.
 */
export function* decode(bytes: Uint8Array, options: ImportCsvOptions, report: CsvReport): Work<string> {
  const { encoding: given, locale = DEFAULT_LOCALE } = options;
  const legacy = legacyEncodingOf(locale);
  const known = given ?? encodingFromBom(bytes);
  let encoding = known ?? 'utf-8';
  let text = yield* decodeAs(bytes, encoding);
  const utf16 = !known && (text === undefined || (yield* hasZero(text))) && (yield* unmarkedUtf16(bytes));
  if (utf16) {
    encoding = utf16;
    text = yield* decodeAs(bytes, encoding);
  }
  if (text === undefined && !given && encoding === 'utf-8' && (known || (yield* isMostlyUtf8(bytes, legacy)))) {
    text = yield* decodeMixed(bytes, report);
  }
  for (const fallback of [legacy, WESTERN]) {
    if (text !== undefined || known) break;
    encoding = fallback;
    text = yield* decodeAs(bytes, encoding);
  }
  if (text === undefined) return failOnLine(bytes, encoding, report);
  if (!given && (known ? text.startsWith('\0') : yield* isBinary(bytes, text))) report.fail('binary');
  if (!known && encoding !== 'utf-8') report.note('encoding', { encoding: encoding.toUpperCase() });
  return text;
}
