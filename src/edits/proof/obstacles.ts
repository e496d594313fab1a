// The reasons why a change is no autofix, in the words of the message.
/** Why a change would not compile, so that it is not suggested either. Each follows "There is no autofix, because". */
const BUILD_OBSTACLES = {
  above: 'this code runs before the declaration. Move the declaration up',
  hidden: 'the name is shadowed, private or not exported',
  otherPart: 'this part of the component cannot use the declaration. Move that to a module',
  types: 'the types would change',
  comment: 'a comment that turns a check off would no longer cover the same code',
  unused: 'a name that only this code uses would be left unused',
} as const;

/** Why a change may compile and still do harm. */
export const PROOF_OBSTACLES = {
  ...BUILD_OBSTACLES,
  elsewhere: 'this function may be sent elsewhere to run, where the names of its module do not exist',
  hoistedMock: 'a mock factory uses this code, and runs before the names of its module exist',
  ambient: 'the declaration does not show that the name exists at run time',
  directive: "the name comes through a module with a directive such as 'use client'",
  tested: 'this file tests whether the name exists',
  mocked: 'a test replaces the module that the name comes from',
  erased: 'the import is erased today, and would start to load its module',
  cycle: 'an import cycle or a module loader may run this code before the name is initialised',
  incomplete: 'the module of the name loads other modules, or sets its exports, in a way that cannot be followed',
  early: 'this code may be called before the name is initialised. Move the declaration up',
  component: 'this part of the file may be compiled apart from the rest',
  script: 'this file is a script, where a new name would be global',
  local: 'the enum itself is declared or required each time. Move that to the top level',
} as const;

export type ProofObstacle = keyof typeof PROOF_OBSTACLES;

export function breaksBuild(obstacle: string | undefined): boolean {
  return obstacle !== undefined && obstacle in BUILD_OBSTACLES;
}
