package rt

import (
	"os"
	"os/signal"
)

// NotifyStops relays the signals that ask a process to stop. One that the
// process was started ignoring, as under nohup, stays ignored.
func NotifyStops(to chan<- os.Signal) {
	for _, stop := range stops {
		if !signal.Ignored(stop) {
			signal.Notify(to, stop)
		}
	}
}
