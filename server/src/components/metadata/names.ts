/** What follows the last dot. The plugin does no more than this, whatever else the text holds. */
export function simpleNameOf(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf('.') + 1);
}

export function packageOf(fullName: string): string {
  return fullName.slice(0, Math.max(0, fullName.lastIndexOf('.')));
}

export function isIdentifier(text: string): boolean {
  return /^[\p{L}_$][\p{L}\p{N}\p{M}_$]*$/u.test(text);
}

export function isQualifiedName(text: string): boolean {
  return text.includes('.') && text.split('.').every(isIdentifier);
}

/** The file of a class, relative to a source folder. */
export function sourcePathOf(fullName: string): string {
  return `${fullName.replaceAll('.', '/')}.java`;
}
