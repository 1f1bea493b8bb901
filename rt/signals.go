package rt

import (
	"os"
	"os/signal"
	"slices"
	"time"
)

// Stops returns the signals that ask a process to stop, less those that it was told to ignore, as by nohup.
func Stops() []os.Signal { return slices.DeleteFunc(slices.Clone(stops), signal.Ignored) }

// sendLinesWhenStopped holds back a signal until out is written, or seems stuck.
func sendLinesWhenStopped(out *Output) {
	const patience = 200 * time.Millisecond
	received := make(chan os.Signal, 1)
	for _, stop := range Stops() {
		signal.Notify(received, stop)
	}
	stop := <-received
	signal.Stop(received)
	die := func() {
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(stop) == nil {
			time.Sleep(patience)
		}
		os.Exit(130)
	}
	time.AfterFunc(patience, die)
	_ = out.SendLines() // nobody is left to tell
	die()
}
