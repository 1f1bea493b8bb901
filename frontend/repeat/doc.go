// Package repeat is the front end of Repeat, a language of arrays, procedures
// and break, with dynamic scope and no type checker.
//
// [Parse] builds the tree, which is all that the small-step machine needs.
// [Program.Analyse] then works out what lets the other engines run without
// looking up names:
//
//  1. which declarations each use of a name can see, through the call graph.
//     Declarations that some use cannot tell apart form a [Web], and each web
//     becomes one variable of the engine;
//  2. what each web can stand for: a variable, an array, a procedure, nothing;
//  3. which procedures a break can leave, and whether calls can nest without end;
//  4. which reads are sure to find a value.
//
// All four err on the safe side, where the cost is a check at run time.
package repeat
