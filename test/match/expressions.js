import { caseClass } from 'perennial-collections/match';

export class Num extends caseClass('Num', 'value') {}
export class Var extends caseClass('Var', 'name') {}
export class Add extends caseClass('Add', 'left', 'right') {}
export class Mul extends caseClass('Mul', 'left', 'right') {}
