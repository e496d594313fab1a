// Finds the uses of tagged places with the compiler alone, so that a use which the rules miss counts against them.
import path from 'node:path';
import ts from 'typescript';

/** In an order that comments do not change. */
export function nodesIn(file) {
  const nodes = [];
  const visit = node => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return nodes;
}

/** The declarations that an expression is given to. */
function targetsOf(checker, node) {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent) && parent.arguments?.includes(node) && !ts.isSpreadElement(node))
    return [checker.getResolvedSignature(parent)?.declaration?.parameters?.[parent.arguments.indexOf(node)]];
  if (ts.isReturnStatement(parent)) return [ts.findAncestor(parent, ts.isFunctionLike)];
  const isStored = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return (isStored && parent.right === node && checker.getSymbolAtLocation(parent.left)?.declarations) || [];
}

function locationOf(declaration, folder) {
  const file = declaration.getSourceFile();
  const named = ts.isExpression(declaration) ? declaration : (ts.getNameOfDeclaration(declaration) ?? declaration);
  const { line, character } = file.getLineAndCharacterOfPosition(named.getStart());
  return `${path.relative(folder, file.fileName).replaceAll(path.sep, '/')}:${line + 1}:${character + 1}`;
}

/** Each argument, stored value and returned value that goes to the place of a proposal. */
export function usesOf(program, folder, proposals) {
  const checker = program.getTypeChecker();
  const byLocation = new Map(proposals.map(found => [`${found.file}:${found.line}:${found.column}`, found]));
  const names = new Set(proposals.flatMap(({ subject }) => subject.split(/\W+/)));
  // Resolving a call is slow, and one that spells none of these names goes elsewhere.
  const isPlausible = ({ parent }) => {
    const callee = parent && ts.isCallOrNewExpression(parent) ? parent.expression : parent?.left;
    const name = callee && (callee.name ?? callee).getText();
    return parent && (!callee || name === 'super' || names.has(name));
  };
  const files = program.getSourceFiles().filter(file => !path.relative(folder, file.fileName).startsWith('..'));
  return files.flatMap(file =>
    nodesIn(file).flatMap((node, index) => {
      const targets = isPlausible(node) ? targetsOf(checker, node).filter(Boolean) : [];
      const proposal = targets.map(target => byLocation.get(locationOf(target, folder))).find(Boolean);
      return proposal ? [{ file, node, index, proposal }] : [];
    }),
  );
}
