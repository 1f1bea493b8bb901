//go:build !unix && !windows

package rt

import "os"

var stops = []os.Signal{os.Interrupt}

func ignoreClosedPipes() {}
