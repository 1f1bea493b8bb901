package tester

import (
	"context"
	"errors"
	"strings"
	"time"
)

// maxOutput is how much a run may print before it counts as a flood.
const maxOutput = 16 << 20

var errFlood = errors.New(string(Flood))

// A watchdog ends its context when a run takes too long or prints too much.
type watchdog struct {
	ctx    context.Context
	cancel context.CancelCauseFunc
}

// watch counts the time in slices, so that a pause of the whole machine, however long, costs a run only one.
func watch(parent context.Context, timeout time.Duration) *watchdog {
	const slices = 20
	ctx, cancel := context.WithCancelCause(parent)
	go func() {
		for range slices {
			select {
			case <-ctx.Done():
				return
			case <-time.After(timeout / slices):
			}
		}
		cancel(context.DeadlineExceeded)
	}()
	return &watchdog{ctx, cancel}
}

// WithTimeLimit returns a context that ends as a run's does, and the function that ends it early.
func WithTimeLimit(parent context.Context, timeout time.Duration) (context.Context, func()) {
	w := watch(parent, timeout)
	return w.ctx, w.stop
}

func (w *watchdog) stop() { w.cancel(nil) }

func (w *watchdog) runaway() Runaway {
	switch context.Cause(w.ctx) {
	case errFlood:
		return Flood
	case context.DeadlineExceeded:
		return Hang
	}
	return ""
}

// A capture collects the output of a watched run.
type capture struct {
	text    strings.Builder
	watcher *watchdog
}

func (w *watchdog) capture() *capture { return &capture{watcher: w} }

func (c *capture) Write(data []byte) (int, error) {
	if c.text.Len()+len(data) > maxOutput {
		c.watcher.cancel(errFlood)
		return 0, errFlood
	}
	return c.text.Write(data)
}

func (c *capture) String() string { return c.text.String() }
