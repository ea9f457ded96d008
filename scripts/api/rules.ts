import ts from 'typescript';
import { isHidden, type Export, type Helper } from './surface.ts';

/** A declaration that breaks a rule. */
export interface Finding {
  node: ts.Node;
  message: string;
}

type Container = ts.ClassDeclaration | ts.InterfaceDeclaration;

const isContainer = (node: ts.Node): node is Container =>
  ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

const hasComment = (node: ts.Node): boolean => ts.getJSDocCommentsAndTags(node).some(ts.isJSDoc);

function membersOf(node: ts.Node): readonly (ts.ClassElement | ts.TypeElement)[] {
  if (isContainer(node)) return node.members;
  return ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type) ? node.type.members : [];
}

function isStatic(member: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
}

/** Whether the member has a comment on one of its declarations in `owner`, or in what `owner` extends or implements. */
function isDescribed(checker: ts.TypeChecker, owner: ts.Symbol | undefined, name: string, onClass = false): boolean {
  return (owner?.declarations ?? []).some((node) => {
    const matches = membersOf(node).filter((member) => member.name?.getText() === name && isStatic(member) === onClass);
    if (matches.some(hasComment)) return true;
    const bases = isContainer(node) ? (node.heritageClauses ?? []).flatMap((clause) => clause.types) : [];
    return bases.some((base) => isDescribed(checker, checker.getTypeAtLocation(base).getSymbol(), name, onClass));
  });
}

/**
 * Finds exports and members with no doc comment. A constructor is described by its class, an override by the member
 * that it overrides, and a member of `XProps` by the property of `X` that it sets or the event that it listens to.
 */
export function findUndocumented(checker: ts.TypeChecker, exports: readonly Export[]): Finding[] {
  const findings = new Map<string, ts.Node>();
  const byName = new Map(exports.map(({ name, symbol }) => [name, symbol]));
  const isDescribedProp = (props: string, key: string): boolean => {
    const target = props.endsWith('Props') ? byName.get(props.slice(0, -'Props'.length)) : undefined;
    if (!target) return false;
    if (!/^on[A-Z]/.test(key)) return isDescribed(checker, target, key);
    const events = checker.getDeclaredTypeOfSymbol(target).getProperty('$events');
    return isDescribed(
      checker,
      events && checker.getTypeOfSymbol(events).getSymbol(),
      key[2].toLowerCase() + key.slice(3),
    );
  };
  for (const { name, symbol } of exports) {
    const declarations = symbol.declarations ?? [];
    if (!declarations.some(hasComment)) findings.set(name, declarations[0]);
    for (const member of declarations.flatMap(membersOf)) {
      const key = member.name?.getText();
      if (key === undefined || isHidden(member) || isDescribed(checker, symbol, key, isStatic(member))) continue;
      if (!isDescribedProp(name, key)) findings.set(`${name}.${key}`, member);
    }
  }
  return [...findings].map(([name, node]) => ({ node, message: `${name} has no doc comment.` }));
}

/**
 * Finds types that a public signature uses and that no entry exports. A type tagged `@inline` is let through: it only
 * shortens a signature, and users have no need of its name.
 */
export function findUnexported(helpers: readonly Helper[]): Finding[] {
  return helpers
    .filter(({ node }) => isContainer(node) || ts.isTypeAliasDeclaration(node))
    .filter(({ node }) => !ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'inline'))
    .map(({ node, name, user }) => ({ node, message: `${name} is used by ${user}, but no entry exports it.` }));
}

/** Finds members named with a leading underscore that lack the tag which strips them from the types. */
export function findLeaked(exports: readonly Export[]): Finding[] {
  return exports.flatMap(({ name, symbol }) =>
    (symbol.declarations ?? [])
      .flatMap(membersOf)
      .filter((member) => member.name?.getText().startsWith('_') && !isHidden(member))
      .map((node) => ({ node, message: `${name}.${node.name!.getText()} needs an @internal tag.` })),
  );
}
