/* What a run found, in a form that outlasts the programs which it was found in. */
import ts from 'typescript';
import { enclosingFunction, holderOf, ownerOf } from '../../syntax/declarations.js';
import { nameOf } from '../../syntax/names.js';
import { originalPosition, type Drafts } from '../rewrite/draft.js';
import type { EvidenceKind, Proposal } from './proposal.js';

/** A position in a file as it was read. It outlasts the programs that are built on the way. */
export interface Spot {
  readonly file: string;
  readonly source: string;
  readonly pos: number;
}

export interface Remark {
  readonly at: Spot;
  readonly text: string;
}

/** What the user is told of a proposal. */
export interface Summary {
  readonly kind: EvidenceKind;
  readonly at: Spot;
  readonly subject: string;
  readonly tags: string;
  readonly reason: string;
  readonly evidence: readonly Spot[];
}

export interface Outcome {
  readonly drafts: Drafts;
  readonly proposals: readonly Summary[];
  readonly skipped: readonly (Summary & { readonly obstacle: string })[];
  readonly conflicts: readonly (Summary & { readonly reports: readonly Remark[] })[];
}

export function spotAt(drafts: Drafts, file: ts.SourceFile, pos: number): Spot {
  const draft = drafts.get(file.fileName);
  return { file: file.fileName, source: draft?.original ?? file.text, pos: draft ? originalPosition(draft, pos) : pos };
}

function qualifiedName(node: ts.Node): string {
  const declaration = holderOf(node) ?? node;
  const owner = ts.isBinaryExpression(declaration)
    ? ts.findAncestor(declaration, ts.isClassLike)
    : ownerOf(declaration);
  const ownerName = owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)) ? nameOf(owner) : undefined;
  if (ts.isConstructorDeclaration(declaration) || ts.isConstructSignatureDeclaration(declaration))
    return `new ${(ownerName ?? nameOf(declaration.parent.parent))?.replace(/(?<=.)Constructor$/, '') ?? 'class'}`;
  return [ownerName, nameOf(declaration)].filter(Boolean).join('.') || 'function';
}

/** `Player.volume`, `Player.seek(time)`, or `Player.state()` for a method and its result. */
export function subjectOf(declaration: ts.Node): string {
  const fn = ts.isParameter(declaration) ? enclosingFunction(declaration) : undefined;
  if (fn) return `${qualifiedName(fn)}(${nameOf(declaration) ?? ''})`;
  const isCallable = ts.isFunctionLike(declaration) && !ts.isAccessor(declaration);
  return qualifiedName(declaration) + (isCallable ? '()' : '');
}

const MAX_EVIDENCE = 4;

export function summaryOf(drafts: Drafts, { kind, declaration, reason, evidence }: Proposal, tags: string): Summary {
  const spotOf = (node: ts.Node): Spot => {
    const name = ts.isExpression(node) ? undefined : ts.getNameOfDeclaration(node as ts.Declaration);
    return spotAt(drafts, node.getSourceFile(), (name ?? node).getStart());
  };
  const shown = [...new Set(evidence)].slice(0, MAX_EVIDENCE).map(spotOf);
  return { kind, at: spotOf(declaration), subject: subjectOf(declaration), tags, reason, evidence: shown };
}
