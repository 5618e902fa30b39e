/** `3 sheets`, `1 sheet`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** `a, b and c`. */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** The first few, and how many more there are. */
export function few<T>(
  items: readonly T[],
  most: number,
  describe: (item: T) => string = String,
): string[] {
  const shown = items.slice(0, most).map(describe);
  return items.length > most ? [...shown, `${items.length - most} more`] : shown;
}
