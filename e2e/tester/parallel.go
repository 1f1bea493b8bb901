package tester

import (
	"cmp"
	"context"
	"fmt"
	"sync"
)

// inOrder does jobs 0 to count-1, several at a time, and gives their results to
// consume in order, until it returns false. So what is reported does not depend on timing.
func inOrder[T any](ctx context.Context, count, parallel int, job func(context.Context, int) (T, error), consume func(int, T) bool) error {
	type outcome struct {
		value T
		err   error
	}
	var running sync.WaitGroup
	defer running.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	const readAhead = 1000 // lets quick jobs go on past a slow one
	pending, slots := make(chan chan outcome, readAhead), make(chan struct{}, parallel)
	running.Go(func() {
		defer close(pending)
		for i := range count {
			done := make(chan outcome, 1)
			select {
			case pending <- done:
			case <-ctx.Done():
				return
			}
			slots <- struct{}{}
			running.Go(func() {
				result := outcome{err: ctx.Err()}
				defer func() {
					if problem := recover(); problem != nil {
						result.err = fmt.Errorf("internal error in test %d: %v", i+1, problem)
					}
					<-slots
					done <- result
				}()
				if result.err == nil {
					result.value, result.err = job(ctx, i)
				}
			})
		}
	})
	i := 0
	for done := range pending {
		result := <-done
		if err := cmp.Or(ctx.Err(), result.err); err != nil || !consume(i, result.value) {
			return err
		}
		i++
	}
	return ctx.Err()
}
