package golang

import (
	"regexp"
	"slices"
	"strings"
)

// Named returns the module with a path that ends in a program's name, which `go install` gives its binary.
func (m Module) Named(program string) Module {
	// The patterns are compiled here, so that a run which emits nothing starts sooner.
	unfitForPath := regexp.MustCompile(`[^A-Za-z0-9_]+`)
	// reservedName matches what Go, Windows or lpgo gives a meaning of its own.
	reservedName := regexp.MustCompile(`^(?i:|lpgo|go|v\d+|vendor|internal|con|prn|aux|nul|com\d|lpt\d)$`)
	pathInModule := regexp.MustCompile(`(?m)^(module |import "|\t")` + modulePath + `($|/rt"$)`)
	name := strings.Trim(unfitForPath.ReplaceAllString(program, "-"), "-")
	if reservedName.MatchString(name) {
		name = strings.TrimPrefix(name+"-program", "-")
	}
	named := slices.Clone(m)
	for i, file := range named {
		// Only the first match is code: a later one could be in the program's own text.
		if at := pathInModule.FindSubmatchIndex(file.Data); at != nil {
			named[i].Data = slices.Concat(file.Data[:at[4]], []byte("/"+name), file.Data[at[4]:])
		}
	}
	return named
}

// IsModulePath reports whether path is that of an emitted module, named or not.
func IsModulePath(path string) bool {
	return path == modulePath || strings.HasPrefix(path, modulePath+"/")
}
