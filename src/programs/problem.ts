import ts from 'typescript';
import type { Problem } from './refusal.js';

export function problemAt(file: ts.SourceFile, pos: number, text: string): Problem {
  return { file: file.fileName, position: file.getLineAndCharacterOfPosition(pos), text };
}

export function problemOn(node: ts.Node, text: string): Problem {
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  return problemAt(node.getSourceFile(), (name ?? node).getStart(), text);
}

export function problemOfDiagnostic({ file, start, messageText }: ts.Diagnostic, fallbackFile?: string): Problem {
  const text = ts.flattenDiagnosticMessageText(messageText, ' ');
  return file ? problemAt(file, start ?? 0, text) : { file: fallbackFile, text };
}
