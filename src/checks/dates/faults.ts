import ts from 'typescript';
import { foundAt } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { argumentFaults } from './arguments.js';
import { elapsedMilliseconds } from './clock.js';
import type { DateFault } from './fault.js';
import { unitsReadIn } from './getters.js';
import { nameFault } from './names.js';
import { joinedOne, printingFaults, textsIn, withoutKeys } from './printing.js';
import { comparedWeekdays, comparedWithNumber, listedWeekday, orderedWeekdays } from './weekdays.js';

/* Runs each check of `date-fields` on the nodes of a file that it is about. */

const { SyntaxKind } = ts;

const READS_FIELDS = /\bget(?:UTC)?(?:Month|Day|Year|Date|Milliseconds)\b/;
const TAKES_FIELDS = /\bDate\s*[(/]|\bUTC\b|\bset(?:UTC)?(?:FullYear|Month|Date)\b/;

/** Whether a file mentions a date's fields at all. Nearly none does. */
export function mayUseDateFields(text: string): boolean {
  return READS_FIELDS.test(text) || TAKES_FIELDS.test(text);
}

export function dateFaultsIn(project: Project, file: ts.SourceFile): DateFault[] {
  const check = <Node>(
    nodes: readonly Node[],
    faultsAt: (project: Project, node: Node) => DateFault | DateFault[] | undefined,
  ): DateFault[] => foundAt(faultsAt, project, nodes).flat();
  const faults = check(nodesOf(file, SyntaxKind.NewExpression, SyntaxKind.CallExpression), argumentFaults);
  const units: ReadonlySet<unknown> = READS_FIELDS.test(file.text) ? unitsReadIn(file) : new Set();
  if (['month', 'weekday', 'shortYear', 'day'].some(unit => units.has(unit))) {
    faults.push(
      ...check(nodesOf(file, SyntaxKind.BinaryExpression), joinedOne),
      ...check(nodesOf(file, SyntaxKind.BinaryExpression), comparedWithNumber),
      ...check(nodesOf(file, SyntaxKind.ElementAccessExpression), nameFault),
      ...withoutKeys(project, file, check(textsIn(file), printingFaults)),
    );
  }
  if (units.has('weekday')) {
    const lists = nodesOf(
      file,
      SyntaxKind.CallExpression,
      SyntaxKind.NewExpression,
      SyntaxKind.ArrayLiteralExpression,
      SyntaxKind.ObjectLiteralExpression,
    );
    const operations = nodesOf(file, SyntaxKind.BinaryExpression);
    faults.push(
      ...check(lists, listedWeekday),
      ...check(operations, comparedWeekdays),
      ...check(operations, orderedWeekdays),
    );
  }
  if (units.has('milliseconds')) faults.push(...check(nodesOf(file, SyntaxKind.BinaryExpression), elapsedMilliseconds));
  // One field may go into several texts.
  const own = faults.filter(({ node }) => node.getSourceFile() === file);
  return [...new Map(own.map(fault => [fault.node, fault])).values()];
}
