package main

import (
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sys/windows"
)

// enableEscapes asks a console to act on ANSI codes, and reports whether it does.
func enableEscapes(console *os.File) bool {
	var mode uint32
	handle := windows.Handle(console.Fd())
	return windows.GetConsoleMode(handle, &mode) == nil &&
		windows.SetConsoleMode(handle, mode|windows.ENABLE_PROCESSED_OUTPUT|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}

// expanded puts in place of each wildcard the paths that match it, if any, as
// cmd.exe and PowerShell do not. As in Windows, letter case does not count, and [ is plain.
func expanded(paths []string) (all []string) {
	for _, path := range paths {
		var matches []string
		if strings.ContainsAny(strings.TrimPrefix(path, `\\?\`), "*?") {
			matches = matching(filepath.Clean(path))
		}
		if matches == nil {
			matches = []string{path}
		}
		all = append(all, matches...)
	}
	return all
}

func matching(pattern string) (paths []string) {
	dirs := []string{filepath.Dir(pattern)}
	if strings.ContainsAny(dirs[0], "*?") && dirs[0] != pattern {
		dirs = matching(dirs[0])
	}
	name := strings.ReplaceAll(strings.ToLower(filepath.Base(pattern)), "[", "[[]")
	for _, dir := range dirs {
		entries, _ := os.ReadDir(dir)
		for _, entry := range entries {
			if matches, _ := filepath.Match(name, strings.ToLower(entry.Name())); matches {
				paths = append(paths, filepath.Join(dir, entry.Name()))
			}
		}
	}
	return paths
}
