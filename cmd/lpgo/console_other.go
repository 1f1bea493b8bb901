//go:build !windows

package main

import "os"

func enableEscapes(*os.File) bool { return true }

// expanded leaves wildcards to the shell.
func expanded(paths []string) []string { return paths }
