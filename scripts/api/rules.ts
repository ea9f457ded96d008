import ts from 'typescript';
import { isHidden, resolveAlias, type Export } from './surface.ts';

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

/** Whether the member has a comment on one of its declarations in `owner`, or in what `owner` extends or implements. */
function isDescribed(checker: ts.TypeChecker, owner: ts.Symbol | undefined, name: string): boolean {
  return (owner?.declarations ?? []).some((node) => {
    if (membersOf(node).some((member) => member.name?.getText() === name && hasComment(member))) return true;
    const bases = isContainer(node) ? (node.heritageClauses ?? []).flatMap((clause) => clause.types) : [];
    return bases.some((base) => isDescribed(checker, checker.getTypeAtLocation(base).getSymbol(), name));
  });
}

/**
 * Finds exports and members with no doc comment. A constructor is described by its class, an override by the member
 * that it overrides, and a member of `XProps` by the property of `X` that it sets.
 */
export function findUndocumented(checker: ts.TypeChecker, exports: readonly Export[]): Finding[] {
  const findings = new Map<string, ts.Node>();
  const byName = new Map(exports.map(({ name, symbol }) => [name, symbol]));
  for (const { name, symbol } of exports) {
    const declarations = symbol.declarations ?? [];
    const target = name.endsWith('Props') ? byName.get(name.slice(0, -'Props'.length)) : undefined;
    if (!declarations.some(hasComment)) findings.set(name, declarations[0]);
    for (const member of declarations.flatMap(membersOf)) {
      const key = member.name?.getText();
      if (key === undefined || isHidden(member)) continue;
      if (!isDescribed(checker, symbol, key) && !isDescribed(checker, target, key))
        findings.set(`${name}.${key}`, member);
    }
  }
  return [...findings].map(([name, node]) => ({ node, message: `${name} has no doc comment.` }));
}

function referenceIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isTypeQueryNode(node) ? node.exprName : undefined;
}

/** Finds names that a public signature uses, that are declared in one of our files, and that no entry exports. */
export function findUnexported(
  checker: ts.TypeChecker,
  exports: readonly Export[],
  isOurs: (file: ts.SourceFile) => boolean,
): Finding[] {
  const known = new Set(exports.flatMap(({ symbol }) => symbol.declarations ?? []));
  const findings: Finding[] = [];
  const visit = (node: ts.Node, user: string): void => {
    if (isHidden(node)) return;
    const reference = referenceIn(node);
    const symbol = reference && checker.getSymbolAtLocation(reference);
    const declaration = symbol && resolveAlias(checker, symbol).declarations?.[0];
    if (declaration && !known.has(declaration) && isOurs(declaration.getSourceFile())) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (ts.isSourceFile(statement.parent)) {
        known.add(declaration);
        findings.push({ node: declaration, message: `${symbol.name} is used by ${user}, but no entry exports it.` });
      }
    }
    ts.forEachChild(node, (child) => visit(child, user));
  };
  for (const { name, symbol } of exports) for (const node of symbol.declarations ?? []) visit(node, name);
  return findings;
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
