// What TypeScript 5.0 has at run time, but lists in its typings only from a later version. `api.test.ts` proves each.
import type ts from 'typescript';

declare module 'typescript' {
  interface TypeChecker {
    getAwaitedType(type: Type): Type | undefined;
    getNumberType(): Type;
    isTypeAssignableTo(source: Type, target: Type): boolean;
    resolveName(
      name: string,
      location: Node | undefined,
      meaning: SymbolFlags,
      excludeGlobals: boolean,
    ): ts.Symbol | undefined;
  }
  interface Signature {
    thisParameter?: ts.Symbol;
  }
  function isDeclarationStatement(node: Node): node is DeclarationStatement;
}
