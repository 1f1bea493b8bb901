package rt

// inlined calls body. Go inlines only the smallest methods, but it does inline
// a larger function literal that is called once. So an operation whose common
// case is wrapped in this costs no call, and its operands stay in registers.
// Go takes one use within another for recursion, and stops there.
func inlined[T any](body func() T) T { return body() }
