import type ts from 'typescript';

/** A node, or the name of a member. */
export type Question = ts.Node | string;

/** Yes, or the questions on which the answer depends. */
export type Step = true | readonly (Question | undefined)[];

export type Ask = (question: Question | undefined) => boolean;

/**
 * Finds out whether a question has the answer yes anywhere along the questions that it leads to. A search that finds
 * nothing has answered all of those as well, so cycles and long chains cost no more than anything else.
 */
export function searchBy(step: (question: Question) => Step): Ask {
  const answers = new Map<Question, boolean>();
  return first => {
    if (first === undefined) return false;
    const known = answers.get(first);
    if (known !== undefined) return known;
    const start = step(first);
    // Most questions are settled at once, by answers that are known.
    const isSettled = start === true || start.every(next => next === undefined || answers.get(next) === false);
    if (isSettled) {
      answers.set(first, start === true);
      return start === true;
    }
    const askedBy = new Map<Question, Question | undefined>().set(first, undefined);
    for (const question of askedBy.keys()) {
      const next = question === first ? start : (answers.get(question) ?? step(question));
      if (next === true) {
        for (let on: Question | undefined = question; on !== undefined; on = askedBy.get(on)) answers.set(on, true);
        return true;
      }
      for (const further of next || [])
        if (further !== undefined && !askedBy.has(further)) askedBy.set(further, question);
    }
    for (const question of askedBy.keys()) answers.set(question, false);
    return false;
  };
}
