//go:build unix || windows

package rt

import (
	"os"
	"os/signal"
	"syscall"
)

var stops = []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP}

// ignoreClosedPipes makes a write to a closed pipe an error, not the end of the process.
func ignoreClosedPipes() { signal.Ignore(syscall.SIGPIPE) }
