/** Thrown when an element is demanded and there is none, as by `head`, `reduce` or `min` of an empty collection. */
export class NoSuchElementError extends Error {
  override get name(): string {
    return 'NoSuchElementError';
  }
}
