import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { isAndOr, isNot } from '../../syntax/truth-tests.js';
import { unwrap } from '../../syntax/wrappers.js';
import { sourceOf } from '../storage/sources.js';

/*
 * What a test implies. This is the one walk over `!`, `&&`, `||` and the variables that store a test. Its callers judge the
 * simple tests, and say how two facts combine.
 */

/** What is known when a test comes out each way. */
export interface Outcomes<Fact> {
  readonly whenTrue: Fact;
  readonly whenFalse: Fact;
}

export interface Logic<Fact> {
  /** Judges a test that is not taken apart. */
  readonly leaf: (test: ts.Expression) => Outcomes<Fact>;
  /** Both facts hold. */
  readonly both: (first: Fact, second: Fact) => Fact;
  /** The first operand decided the test, or else `otherwise` holds of it and the second did. */
  readonly either: (first: Fact, second: Fact, otherwise: Fact) => Fact;
  /** False for a test that is to be a leaf, whatever it is made of. */
  readonly enters?: (test: ts.Expression) => boolean;
}

/** How many stored tests one question follows. Each may name the one before it twice, which doubles the work. */
const MAX_STORED = 32;

export function outcomeOf<Fact>(outcomes: Outcomes<Fact>, truth: boolean): Fact {
  return truth ? outcomes.whenTrue : outcomes.whenFalse;
}

export function foldTest<Fact>(project: Project, condition: ts.Expression, logic: Logic<Fact>): Outcomes<Fact> {
  const { leaf, both, either, enters } = logic;
  let storedLeft = MAX_STORED;

  const foldOperator = ({ left, operatorToken, right }: ts.BinaryExpression): Outcomes<Fact> => {
    const a = fold(left);
    const b = fold(right);
    if (operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
      return { whenTrue: both(a.whenTrue, b.whenTrue), whenFalse: either(a.whenFalse, b.whenFalse, a.whenTrue) };
    return { whenTrue: either(a.whenTrue, b.whenTrue, a.whenFalse), whenFalse: both(a.whenFalse, b.whenFalse) };
  };

  const fold = (expression: ts.Expression): Outcomes<Fact> => {
    const test = unwrap(expression);
    if (enters?.(test) === false) return leaf(test);
    if (isAndOr(test)) return foldOperator(test);
    if (isNot(test)) {
      const { whenTrue, whenFalse } = fold(test.operand);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    const stored = storedLeft > 0 ? sourceOf(project, test) : undefined;
    if (!stored) return leaf(test);
    storedLeft--;
    return fold(stored);
  };

  return fold(condition);
}
