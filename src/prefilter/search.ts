import ts from 'typescript';

/** A node, or the name of a member. */
export type Question = ts.Node | string;

/** Yes, or the questions on which the answer depends. */
export type Step = true | readonly (Question | undefined)[];

export type Ask = (question: Question | undefined) => boolean;

/** A question on the way from the first one. */
interface Visit {
  readonly askedBy: Visit | undefined;
  readonly further: readonly (Question | undefined)[];
  asked: number;
  /** Its position among the open questions, and the lowest position that it leads back to. */
  readonly position: number;
  lowest: number;
}

/** An open question has its position for an answer. */
type Answers = Map<Question | undefined, boolean | number>;

/** Goes depth first. A question stays open while it leads back to one on the way, so a yes is theirs too. */
function search(first: Question, step: (question: Question) => Step, answers: Answers, open: Question[]): boolean {
  let visit: Visit | undefined;
  for (let question: Question | undefined = first; ; question = visit.further[visit.asked++]) {
    const known = answers.get(question);
    if (known === true) return true;
    if (question !== undefined && known === undefined) {
      const position = open.length;
      const further = step(question);
      open.push(question);
      if (further === true) return true;
      if (further.length === 0) answers.set(open.pop(), false);
      else {
        answers.set(question, position);
        visit = { askedBy: visit, further, asked: 0, position, lowest: position };
      }
    } else if (visit && typeof known === 'number') visit.lowest = Math.min(visit.lowest, known);
    for (; visit && visit.asked === visit.further.length; visit = visit.askedBy) {
      if (visit.askedBy && visit.lowest < visit.position)
        visit.askedBy.lowest = Math.min(visit.askedBy.lowest, visit.lowest);
      else while (open.length > visit.position) answers.set(open.pop(), false);
    }
    if (!visit) return false;
  }
}

/**
 * Finds out whether a question has the answer yes anywhere along the questions that it leads to. Each is answered once,
 * so cycles and long chains cost no more than anything else.
 */
export function searchBy(step: (question: Question) => Step): Ask {
  const answers: Answers = new Map();
  const open: Question[] = [];
  const ask: Ask = first => {
    if (first === undefined) return false;
    const known = answers.get(first);
    if (known !== undefined) return known !== false;
    try {
      return search(first, step, answers, open);
    } finally {
      // After an error too, since yes is always right.
      while (open.length > 0) answers.set(open.pop(), true);
    }
  };
  return first => {
    // Most first questions are a use of a name, which nothing asks about again.
    const further = typeof first === 'object' && ts.isIdentifier(first) ? step(first) : undefined;
    return further ? further === true || further.some(ask) : ask(first);
  };
}
