// What the parts of `convert` pass to each other. Every node and type is of the code as it was before any edit.
import ts from 'typescript';
import type { Importable } from '../../edits/importables.js';
import type { Project } from '../../project/project.js';
import type { Edit } from '../rewrite/draft.js';

/** An enum that the user asked to convert. */
export interface Candidate {
  readonly name: string;
  readonly node: ts.EnumDeclaration;
  readonly project: Project;
  readonly isConst: boolean;
  readonly tag: 'IntDef' | 'StringDef' | 'FlagDef';
}

/** Why an enum is left. `reason` completes "because", and `message` is what the compiler or a rule says at `at`. */
export interface Obstacle {
  readonly owner: Candidate;
  readonly reason: string;
  readonly at: ts.Node;
  readonly message?: string;
}

/** Edits to one file that are made if their owner is converted. */
export interface Mend {
  readonly owner: Candidate;
  /** A node gets one mend of each kind at most. */
  readonly at: ts.Node;
  readonly kind: 'declaration' | 'table' | 'memberType' | 'lookup' | 'specifier' | 'widening' | 'member' | 'cast';
  readonly edits: readonly Edit[];
  /** The types that the edits name, and that the file lacks. */
  readonly imports?: readonly Importable[];
  /** The edits to make instead if no other mend in the file names the enum. */
  readonly editsIfUnnamed?: readonly Edit[] | undefined;
}

export type Finding = Obstacle | Mend;

/** Several programs may each have their own tree of one file, so a node is known by its position. */
export function keyOf(node: ts.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}:${node.end}`;
}

/** By the key of the declaration. */
export type Candidates = ReadonlyMap<string, Candidate>;

/** The declaration of the enum that a symbol is, or is a member of. */
export function enumDeclarationOf(symbol: ts.Symbol | undefined): ts.EnumDeclaration | undefined {
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Enum | ts.SymbolFlags.EnumMember))) return undefined;
  return symbol.declarations?.find(ts.isEnumDeclaration) ?? symbol.declarations?.find(ts.isEnumMember)?.parent;
}

export function candidateOf(candidates: Candidates, symbol: ts.Symbol | undefined): Candidate | undefined {
  const declaration = enumDeclarationOf(symbol);
  return declaration && candidates.get(keyOf(declaration));
}

export function replace(node: ts.Node, text: string): Edit {
  return { pos: node.getStart(), end: node.end, text };
}
