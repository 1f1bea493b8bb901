package main

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"lpgo/rt"
)

var (
	// cleaning is read-locked by whatever has a process or a temporary file,
	// until it has cleaned up. lpgo exits only with the write lock.
	cleaning sync.RWMutex
	// stoppedBy is the signal that lpgo has received, if any.
	stoppedBy atomic.Int32

	stopWork     context.CancelFunc
	catchSignals = sync.OnceFunc(func() {
		interrupts := make(chan os.Signal, 1)
		signal.Notify(interrupts, append(rt.Stops(), os.Interrupt, syscall.SIGQUIT)...)
		signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // a child would inherit ignoring it
		go func() {
			stoppedBy.Store(int32((<-interrupts).(syscall.Signal)))
			stopWork()
			time.Sleep(100 * time.Millisecond) // for the work to end by itself
			exit(failure)
		}()
	})
)

// watchSignals returns a context that a signal ends. Catching signals takes
// threads, which a short program is spared: in its first moments, unless it
// has started something, a signal may as well end lpgo outright.
func watchSignals() (ctx context.Context) {
	signal.Ignore(syscall.SIGPIPE) // so that a write reports a closed pipe
	ctx, stopWork = context.WithCancel(context.Background())
	time.AfterFunc(5*time.Millisecond, catchSignals)
	return ctx
}

// needCleanUp keeps lpgo from exiting, even on a signal, until done is called.
func needCleanUp() (done func()) {
	catchSignals()
	cleaning.RLock()
	return cleaning.RUnlock
}

// exit ends lpgo, once all is cleaned up. After a signal, the status tells that.
func exit(status int) {
	stopWork()
	cleaning.Lock()
	if received := stoppedBy.Load(); received != 0 {
		status = signalled + int(received)
	}
	os.Exit(status)
}
