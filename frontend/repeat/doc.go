// Package repeat is the front end of Repeat, a language of arrays, procedures
// and break, with dynamic scope and no type checker.
//
// [Parse] builds the tree, which is all that the small-step machine needs.
// [Program.Analyse] then works out what names mean, so that the other
// engines need not look them up:
//
//  1. which declarations each use of a name can see, through the call graph.
//     Declarations that some use cannot tell apart form a [Web], and each web
//     becomes one variable of the engine;
//  2. what each web can stand for: a variable, an array, a procedure, nothing.
//
// Both err on the safe side, where the cost is a check at run time. The warnings
// of `lpgo check` rest on them too. What only makes a run faster is in package repeatplan.
package repeat
