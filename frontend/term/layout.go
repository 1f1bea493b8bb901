package term

import "strings"

const (
	lineWidth = 80
	maxIndent = 40 // keeps the text of a deep tree linear in its size
)

// String writes t as Standard ML does, as in Plus (Cons 1,Cons 2). A term that
// does not fit its line gets one line for each argument.
func (t *Term) String() string {
	// The stack is explicit because a chain makes a tree of any depth.
	type visit struct {
		*Term
		next, indent int
		broken       bool
	}
	var out strings.Builder
	var stack []visit
	lineStart := 0
	enter := func(t *Term, indent int) {
		opening, _ := t.brackets()
		broken := len(t.Args) > 0 && out.Len()-lineStart+t.width >= lineWidth
		if broken && (len(t.Args) > 1 || strings.HasSuffix(opening, "(")) {
			indent = min(indent+2, maxIndent)
		} else {
			broken = false
		}
		out.WriteString(opening)
		stack = append(stack, visit{Term: t, indent: indent, broken: broken})
	}
	for enter(t, 0); len(stack) > 0; {
		top := &stack[len(stack)-1]
		if top.next == len(top.Args) {
			_, closing := top.brackets()
			out.WriteString(closing)
			stack = stack[:len(stack)-1]
			continue
		}
		if top.next > 0 {
			out.WriteByte(',')
		}
		if top.broken {
			out.WriteByte('\n')
			lineStart = out.Len()
			out.WriteString(strings.Repeat(" ", top.indent))
		}
		top.next++
		enter(top.Args[top.next-1], top.indent)
	}
	return out.String()
}
