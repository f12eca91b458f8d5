/** PNG's row filters, which store each byte as its difference from a prediction. @module */

enum Filter {
  None,
  Sub,
  Up,
  Average,
  Paeth,
}

/** Whichever neighbour is nearest to left + above - corner. Masks stand for branches, which noise would mispredict. */
function paeth(left: number, above: number, corner: number): number {
  const threshold = 3 * corner - left - above;
  const gap = (above - left) & ((above - left) >> 31);
  const low = left + gap;
  const high = above - gap;
  const lowOrCorner = low ^ ((low ^ corner) & ((threshold - high) >> 31));
  return high ^ ((high ^ lowOrCorner) & ((low - threshold) >> 31));
}

/** Undoes a filter in place, given the row above and the bytes in a pixel. False if there is no such filter. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): boolean {
  const { length } = row;
  switch (filter) {
    case Filter.None:
      return true;
    case Filter.Sub:
      for (let i = step; i < length; i++) row[i] += row[i - step];
      return true;
    case Filter.Up:
      for (let i = 0; i < length; i++) row[i] += above[i];
      return true;
    case Filter.Average:
      for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
      for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1;
      return true;
    case Filter.Paeth:
      for (let i = 0; i < step; i++) row[i] += above[i];
      for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
      return true;
    default:
      return false;
  }
}

/** Writes the filter's byte and the filtered `row` to `target`. Paeth suits rendered pictures best. */
export function filterRow(target: Uint8Array, row: Uint8Array, above: Uint8Array, step: number): void {
  target[0] = Filter.Paeth;
  for (let i = 0; i < step; i++) target[i + 1] = row[i] - above[i];
  for (let i = step; i < row.length; i++) target[i + 1] = row[i] - paeth(row[i - step], above[i], above[i - step]);
}
