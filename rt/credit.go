package rt

// A large collection that has several holders is changed through a slower
// structure than a slice. Each operation there earns credit, and the
// collection is copied back into a slice when the credit covers its size. So
// copying is a constant share of the work, however the program is spelt.

// creditPerOperation is about how many elements can be copied in the time of one such operation.
const creditPerOperation = 64
