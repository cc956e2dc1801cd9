// Reads a file of players in this browser, as text or as a table.

/** How many rows from the top may be a title, above the header. */
const MOST_TITLE_ROWS = 40;

export const isNdjson = file => /\.(ndjson|jsonl?)(\.gz)?$/i.test(file.name);

/** The text of a file or string, unzipped if it is gzip. It takes UTF-8, UTF-16 with a byte-order mark, and else Windows-1252. */
export async function textOf(file) {
  if (typeof file === 'string') {
    return file;
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const startsWith = (...start) => start.every((byte, index) => bytes[index] === byte);
  if (startsWith(0x1f, 0x8b)) {
    return textOf(await new Response(file.stream().pipeThrough(new DecompressionStream('gzip'))).blob());
  }
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new Error('This is a workbook or a zip file. Save or unpack its sheet as CSV, and pick that.');
  }
  const encoding = startsWith(0xff, 0xfe) ? 'utf-16le' : startsWith(0xfe, 0xff) ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, {fatal: true}).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * A CSV file as {header, rows, firstRow}. `firstRow` is the number that a spreadsheet gives the row below the header.
 * Empty rows are kept, so that every row has its own number.
 */
export async function tableOf(file) {
  const text = (await textOf(file)).replace(/\r\n?/g, '\n');
  const [named, separator] = text.match(/^"?sep=(.)"?\n/) ?? [''];
  const body = text.slice(named.length);
  const {data, errors} = Papa.parse(body, {delimiter: separator ?? separatorOf(body), newline: '\n'});
  const broken = errors.find(error => error.type === 'Quotes');
  if (broken) {
    throw new Error(`Row ${broken.row + 1} has a quotation mark that is never closed, or one in the middle of a cell.`);
  }
  const rows = data.map(row => row.map(cell => cell.trim()));
  const filled = rows.slice(0, MOST_TITLE_ROWS).map(row => row.filter(Boolean).length);
  const at = Math.max(0, filled.findIndex(count => count > 0.6 * Math.max(...filled)));
  return {header: rows[at] ?? [], rows: rows.slice(at + 1), firstRow: at + 2};
}

/** The separator that splits most of the first rows into the same number of cells. Commas come last, since numbers have them too. */
function separatorOf(text) {
  function score(delimiter) {
    const widths = Papa.parse(text, {delimiter, newline: '\n', preview: 2 * MOST_TITLE_ROWS}).data.map(row => row.length).filter(width => width > 1);
    return Math.max(0, ...widths.map(width => widths.filter(other => other === width).length));
  }
  return ['\t', ';', ',', '|'].reduce((best, delimiter) => score(delimiter) > score(best) ? delimiter : best, text.includes('\t') || text.includes(';') ? '\t' : ',');
}

export const csvOf = rows => Papa.unparse(rows, {newline: '\n'});
