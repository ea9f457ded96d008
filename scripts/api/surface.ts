import ts from 'typescript';

/** A name that an entry exports. */
export interface Export {
  name: string;
  symbol: ts.Symbol;
  /** It was exported with `export type`, so a class cannot be constructed or extended. */
  isTypeOnly: boolean;
}

/** Follows imports and re-exports to the symbol that was declared. */
function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
}

function isTypeOnly(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): boolean {
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return false;
  return (
    (symbol.declarations ?? []).some(ts.isTypeOnlyImportOrExportDeclaration) ||
    isTypeOnly(checker, checker.getImmediateAliasedSymbol(symbol))
  );
}

/** The exports of a declaration file, sorted by name. */
export function exportsOf(program: ts.Program, file: string): Export[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`${file} is not in the program.`);
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(source)!)
    .map((alias) => ({
      name: alias.name,
      symbol: resolveAlias(checker, alias),
      isTypeOnly: isTypeOnly(checker, alias),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A member that users cannot reach. A private constructor is not one, since it tells them not to call `new`. */
export function isHidden(node: ts.Node): boolean {
  if (!ts.isClassElement(node) || ts.isConstructorDeclaration(node)) return false;
  const isPrivate = (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
  return isPrivate || (node.name !== undefined && ts.isPrivateIdentifier(node.name));
}

/** A declaration that is not exported, yet shapes the API because an export names it. */
export interface Helper {
  name: string;
  node: ts.Declaration;
  /** The first export that leads to it. */
  user: string;
}

function referenceIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isTypeQueryNode(node) ? node.exprName : undefined;
}

/** Follows the signatures of `exports` to the top-level declarations for which `isHelper` holds, and on through those. */
export function helpersOf(
  checker: ts.TypeChecker,
  exports: readonly Export[],
  isHelper: (node: ts.Declaration) => boolean,
): Helper[] {
  const helpers = new Map<ts.Node, Helper>();
  const visit = (node: ts.Node, user: string): void => {
    if (isHidden(node)) return;
    const reference = referenceIn(node);
    const alias = reference && checker.getSymbolAtLocation(reference);
    const symbol = alias && resolveAlias(checker, alias);
    for (const declaration of symbol?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (helpers.has(declaration) || !isHelper(declaration) || !ts.isSourceFile(statement.parent)) continue;
      helpers.set(declaration, { name: symbol!.name, node: declaration, user });
      visit(declaration, user);
    }
    ts.forEachChild(node, (child) => visit(child, user));
  };
  for (const { name, symbol } of exports) for (const node of symbol.declarations ?? []) visit(node, name);
  return [...helpers.values()];
}
