import type { Declaration, ParsedSheet, Reference, StyleRule } from '../../parsing/syntax';

export interface Use {
  rule: StyleRule;
  declaration: Declaration;
  reference: Reference;
}

/** Quotes, brackets or padding are left in the name only where the engine has cut the call wrongly. */
export function isGarbled({ text, property }: Reference): boolean {
  return /^[\s"']|[\s"']$|^$|\([^)]*$/.test(text) || /["'()]/.test(property?.text ?? '');
}

export function usesIn({ rules }: ParsedSheet): Use[] {
  const uses: Use[] = [];
  for (const rule of rules)
    for (const declaration of rule.declarations)
      for (const reference of declaration.references) uses.push({ rule, declaration, reference });
  return uses;
}

/** `.Foo:alias` also answers for `.Foo:alias:rtl`, which is how an icon's mirror image is named. */
export function targetOf({ key }: Reference): string {
  return key.replace(/:(rtl|ltr)$/, '');
}
