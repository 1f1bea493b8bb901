package smallstep

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"lpgo/frontend/repeat"
	"lpgo/rt"
)

const shownElements = 8

// Value returns the value of a visible variable, if it has one.
func (c *Config) Value(name string) (value int64, ok bool) {
	if d, declared := c.lookUp(name); declared && d.kind == repeat.Variable {
		value, ok = c.store[d.at]
	}
	return value, ok
}

// Next returns the offset of what the next step works on, in a run that has not ended.
func (c *Config) Next() int32 {
	switch at := c.command.head.Place(); c.command.head.(type) {
	case leave, again:
		return at.End - 1
	default:
		return at.Start
	}
}

// Command returns the command that remains, cut to width.
func (c *Config) Command(width int) string {
	var parts []string
	length := 0
	for rest := c.command; rest != nil && length <= width; rest = rest.rest {
		var part string
		switch cmd := rest.head.(type) {
		case leave:
			part = "leave"
		case again:
			part = "again(" + repeat.Abridge(cmd.Body, width) + ")"
		default:
			part = repeat.Abridge(cmd, width)
		}
		parts, length = append(parts, part), length+len(part)+len("; ")
	}
	return cut(cmp.Or(strings.Join(parts, "; "), "(nothing)"), width)
}

// Variables returns the visible variables and arrays, cut to width.
func (c *Config) Variables(width int) string {
	var parts []string
	length := 0
	for _, entry := range c.top().env.Entries() {
		if d := entry.Snd; d.kind != repeat.Procedure {
			parts = append(parts, d.name+" = "+c.show(d, shownElements))
			if length += len(parts[len(parts)-1]); length > width {
				break
			}
		}
	}
	return cut(strings.Join(parts, ", "), width)
}

// WriteGlobals writes the final state of a run that has ended.
func (c *Config) WriteGlobals(out *rt.Output, program *repeat.Program) {
	var visible []*repeat.Decl
	seen := map[string]bool{}
	for _, d := range slices.Backward(program.Globals) {
		if !seen[d.Name] {
			seen[d.Name], visible = true, append(visible, d)
		}
	}
	for _, global := range slices.Backward(visible) {
		if d, _ := c.lookUp(global.Name); d.kind != repeat.Procedure {
			rt.WriteGlobal(out, d.name, c.show(d, rt.MaxElements))
		}
	}
}

func (c *Config) show(d denotation, elements int64) string {
	at := func(l location) string {
		if n, written := c.store[l]; written {
			return strconv.FormatInt(n, 10)
		}
		return "?"
	}
	if d.kind == repeat.Variable {
		return at(d.at)
	}
	var text strings.Builder
	for i := range min(d.decl.Size, elements) {
		text.WriteString(", " + at(d.at+location(i)))
	}
	if d.decl.Size > elements {
		text.WriteString(", ...")
	}
	return "[" + strings.TrimPrefix(text.String(), ", ") + "]"
}

func cut(text string, width int) string {
	if len(text) <= width {
		return text
	}
	return text[:width-len("...")] + "..."
}

// An Entry is a line of the environment or of the memory.
type Entry struct{ Key, Value string }

// Environment returns what the first visible names denote.
func (c *Config) Environment(most int) (entries []Entry) {
	visible := c.top().env.Entries()
	for _, entry := range visible[:min(most, len(visible))] {
		d, denotes := entry.Snd, "procedure"
		if d.kind == repeat.Variable {
			denotes = d.at.String()
		} else if d.kind != repeat.Procedure {
			denotes = "array of " + strconv.FormatInt(d.decl.Size, 10) + " from " + d.at.String()
		}
		entries = append(entries, Entry{d.name, denotes})
	}
	return entries
}

// Memory returns the first locations that have been written.
func (c *Config) Memory(most int) (entries []Entry) {
	for _, at := range slices.Sorted(maps.Keys(c.store))[:min(most, len(c.store))] {
		entries = append(entries, Entry{at.String(), strconv.FormatInt(c.store[at], 10)})
	}
	return entries
}

func (l location) String() string { return "ℓ" + strconv.FormatInt(int64(l), 10) }
