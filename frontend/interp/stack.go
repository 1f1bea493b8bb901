package interp

// A gauge measures, while closures are made, how deeply they will nest.
type gauge struct{ current, deepest int }

// descend notes one more level, and returns the function that ends it.
func (g *gauge) descend() (ascend func()) {
	g.current++
	g.deepest = max(g.deepest, g.current)
	return func() { g.current-- }
}

// roomy guards the body of a procedure or lambda against Go's limit on the
// stack of one goroutine, which 100,000 calls of a deeply nested body would
// pass. Every so many calls, it continues on a new goroutine.
func roomy[T any](nesting gauge, body func() T) func() T {
	const (
		harmlessNesting   = 16
		callsPerGoroutine = 256
	)
	if nesting.deepest <= harmlessNesting {
		return body
	}
	calls := 0
	return func() (result T) {
		if calls++; calls%callsPerGoroutine != 0 {
			result = body()
		} else {
			result = onNewGoroutine(body)
		}
		calls--
		return result
	}
}

func onNewGoroutine[T any](body func() T) (result T) {
	outcome := make(chan any)
	go func() {
		defer func() { outcome <- recover() }()
		result = body()
	}()
	if failure := <-outcome; failure != nil {
		panic(failure)
	}
	return result
}
