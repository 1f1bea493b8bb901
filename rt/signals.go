package rt

import (
	"os"
	"os/signal"
)

// NotifyStops relays the signals that ask a process to stop. Under nohup, a hang-up stays ignored.
func NotifyStops(to chan<- os.Signal) {
	for _, stop := range stops {
		if stop == os.Interrupt || !signal.Ignored(stop) {
			signal.Notify(to, stop)
		}
	}
}
