package gocode

import (
	"go/token"
	"strconv"
	"strings"
)

// Names hands out Go identifiers.
type Names struct {
	taken   map[string]bool // the user's names, and all that were handed out
	renamed map[string]string
	counter map[string]int
}

const predeclared = " any append bool byte cap clear close comparable complex complex64 complex128 copy delete error" +
	" false float32 float64 imag int int8 int16 int32 int64 iota len make max min new nil panic print println real" +
	" recover rune string true uint uint8 uint16 uint32 uint64 uintptr "

func reserved(name string) bool {
	return token.IsKeyword(name) || strings.Contains(predeclared, " "+name+" ") ||
		name == "rt" || name == "slices" || name == "main" || name == "init" || name == "_"
}

func newNames(userNames []string) Names {
	n := Names{map[string]bool{}, map[string]string{}, map[string]int{}}
	for _, name := range userNames {
		n.taken[name] = true
	}
	return n
}

func spellable(name string) string { return strings.NewReplacer("$", "_", siteMark, "_").Replace(name) }

// Keep returns the user's name itself, or always the same stand-in if Go does not allow it.
func (n Names) Keep(name string) string {
	if n.renamed[name] == "" {
		n.renamed[name] = name
		if reserved(name) || strings.ContainsAny(name, "$"+siteMark) {
			n.renamed[name] = n.Fresh(spellable(name) + "_")
		}
	}
	return n.renamed[name]
}

// Fresh returns a name like base that nothing else has.
func (n Names) Fresh(base string) string {
	name := base
	for n.taken[name] || reserved(name) {
		n.counter[base]++
		name = base + strconv.Itoa(n.counter[base]+1)
	}
	n.taken[name] = true
	return name
}

// FirstFree is Fresh for the first of some names that nothing has, or else for the last.
func (n Names) FirstFree(names ...string) string {
	for len(names) > 1 && n.taken[names[0]] {
		names = names[1:]
	}
	return n.Fresh(names[0])
}
