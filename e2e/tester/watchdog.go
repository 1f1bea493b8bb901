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
	timer  *time.Timer
}

func watch(parent context.Context, timeout time.Duration) *watchdog {
	ctx, cancel := context.WithCancelCause(parent)
	return &watchdog{ctx, cancel, time.AfterFunc(timeout, func() { cancel(context.DeadlineExceeded) })}
}

func (w *watchdog) stop() {
	w.timer.Stop()
	w.cancel(nil)
}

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
