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
  const isNo = (next: Step): boolean =>
    next !== true && next.every(one => one === undefined || answers.get(one) === false);
  return first => {
    if (first === undefined) return false;
    const known = answers.get(first);
    if (known !== undefined) return known;
    const askedBy = new Map<Question, Question | undefined>().set(first, undefined);
    const stepped: [Question, Step][] = [];
    // Depth first, so that a branch which is entered is either finished or on the way to the yes.
    const pending = [first];
    for (let question = pending.pop(); question !== undefined; question = pending.pop()) {
      const next = step(question);
      if (next === true || next.some(further => further !== undefined && answers.get(further))) {
        for (let on: Question | undefined = question; on !== undefined; on = askedBy.get(on)) answers.set(on, true);
        // The branches that ended on the way need not be searched again.
        for (const [other, further] of stepped.reverse()) if (isNo(further)) answers.set(other, false);
        return true;
      }
      stepped.push([question, next]);
      for (const further of next.toReversed()) {
        if (further === undefined || answers.has(further) || askedBy.has(further)) continue;
        askedBy.set(further, question);
        pending.push(further);
      }
    }
    for (const question of askedBy.keys()) answers.set(question, false);
    return false;
  };
}
