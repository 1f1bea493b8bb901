package rt

import "embed"

// Files is the source of this package. Every emitted module gets a copy, less
// this file and the tests.
//
//go:embed *.go *.s
var Files embed.FS
