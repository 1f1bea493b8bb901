package style

import (
	"strings"
	"unicode/utf8"
)

// The measures of the style, in columns.
const (
	width        = 100
	step         = 2 // for a body
	continuation = 4 // for the rest of a long line
)

// A layout writes ranges of words, each from one index up to another.
type layout struct {
	words  []word
	isJava bool

	text     strings.Builder
	column   int  // of the line so far; 0 if it is empty
	margin   int  // of the next word, if it starts a line
	isClosed bool // a comment has ended the line
	mayBlank bool // a statement comes next, and another is before it
}

// sequence writes statements, each from a new line.
func (l *layout) sequence(from, to, indent int) {
	for start := from; start < to; {
		end := l.endOfStatement(start, to)
		l.mayBlank = start > from
		l.startLine(start, indent)
		l.statement(start, end, indent)
		start = end
	}
	l.mayBlank = true
}

// endOfStatement returns the index after a statement's `;`, or after the body of a declaration that needs none.
func (l *layout) endOfStatement(i, to int) int {
	endsWithBody := l.isJava || l.words[i].Kind == "proc"
	for isOver := false; i < to && (!isOver || l.words[i].Kind == ";"); i++ {
		i = max(i, l.words[i].closer)
		isOver = l.words[i].Kind == ";" || endsWithBody && l.words[i].Kind == "}"
	}
	return i
}

// isSimple reports whether a statement has no body within a body. Java's main is never simple.
func (l *layout) isSimple(from, to int) bool {
	for i, closer := from, 0; i < to; i++ {
		if w := &l.words[i]; w.opensBody && (i < closer && !l.hugs(i-1) || l.isJava && l.words[i-1].Kind == ")") {
			return false
		} else if w.opensBody {
			closer = w.closer
		}
	}
	return true
}

// hugs reports whether all that a keyword's body holds is one bracketed body, which then needs no lines of its own.
func (l *layout) hugs(i int) bool {
	w, next := &l.words[i], &l.words[i+1]
	return (w.Kind == "then" || w.Kind == "repeat") && (next.Kind == "{" || next.Kind == "(") && next.closer == w.closer-1
}

// fits reports whether a range, and so many more columns, can follow on this line.
func (l *layout) fits(from, to, more int) bool {
	first, last := &l.words[from], &l.words[to-1]
	return first.hardBreaks == last.hardBreaks && l.position(from)+last.column-first.column+utf8.RuneCountInString(last.Text)+more <= width
}

// position returns the column at which a word would start.
func (l *layout) position(i int) int {
	if l.column == 0 || l.isClosed {
		return l.margin
	} else if l.words[i].spaced {
		return l.column + 1
	}
	return l.column
}

func (l *layout) statement(from, to, indent int) {
	if l.fits(from, to, 0) && l.isSimple(from, to) {
		l.expression(from, to, indent+continuation, 0)
		return
	}
	for i := from; i < to-1; i++ {
		switch w, next := &l.words[i], &l.words[i+1]; {
		case w.opensBody && !l.hugs(i):
			l.expression(from, i+1, indent+continuation, 0)
			l.sequence(i+1, w.closer, indent+step)
			l.comments(w.closer, indent+step)
			l.newline(indent)
			from, i = w.closer, w.closer-1
		case w.Kind == "else" && !next.opensBody && next.Kind != "if", w.Kind == "else" && next.Kind == "repeat":
			l.expression(from, i+1, indent+continuation, 0)
			l.sequence(i+1, to, indent+step)
			return
		case !w.opensBody:
			i = max(i, w.closer-1)
		}
	}
	l.expression(from, to, indent+continuation, 0)
}

// expression writes a range that so many columns will follow. If it is too long, each part
// between its loosest operators starts a line unless it fits on the last.
func (l *layout) expression(from, to, indent, tail int) {
	loosest := 0
	for i := from; i < to && !l.fits(from, to, tail); i = l.after(i, to) {
		if i > from {
			loosest = max(loosest, l.words[i].looseness)
		}
	}
	if loosest == 0 {
		l.plainly(from, to, indent, tail)
		return
	}
	for start, i := from, from; start < to; {
		if i = l.after(i, to); i < to && l.words[i].looseness != loosest {
			continue
		}
		more := 0
		if i == to {
			more = tail
		}
		if l.comments(start, indent); start > from && !l.fits(start, i, more) {
			l.newline(indent)
		}
		l.expression(start, i, indent, more)
		start = i
	}
}

// after returns the index that follows a word, or its whole brackets if they close before an end.
func (l *layout) after(i, end int) int {
	if w := &l.words[i]; w.closer > 0 && w.closer < end && !w.opensBody {
		return w.closer + 1
	}
	return i + 1
}

// plainly writes a range that needs no break at its own level.
func (l *layout) plainly(from, to, indent, tail int) {
	for i := from; i < to; i++ {
		l.write(i, indent)
		if next := l.after(i, to); next > i+2 {
			closer, last := &l.words[next-1], &l.words[to-1]
			// Only what clings to the brackets must stay on their line.
			l.expression(i+1, next-1, indent, min(last.column-closer.column+len(last.Text)+tail, 8))
			i = next - 2
		}
	}
}

// write starts a line for a word as the last resort. A `;` never does, so the word before it leaves it room.
func (l *layout) write(i, indent int) {
	w := &l.words[i]
	l.comments(i, indent)
	needed := utf8.RuneCountInString(w.Text)
	if l.words[i+1].Kind == ";" {
		needed++
	}
	if l.isClosed || l.column > indent && l.position(i)+needed > width && w.Kind != ";" {
		l.newline(indent)
	}
	l.put(w.Text, w.spaced)
	l.mayBlank = false
}

// startLine writes the comments before a statement, and keeps an empty line before it.
func (l *layout) startLine(i, indent int) {
	l.comments(i, indent)
	l.newline(indent)
	l.blank(l.words[i].afterBlank)
}

// comments writes those before a word, once.
func (l *layout) comments(i, indent int) {
	for _, c := range l.words[i].comments {
		isOwnLine := !c.trailing || l.isClosed
		if isOwnLine {
			l.newline(indent)
			l.blank(c.afterBlank)
			l.mayBlank = l.mayBlank || l.startsStatement(i)
		}
		l.put(c.text, true)
		l.isClosed, l.margin = isOwnLine || strings.HasPrefix(c.text, "//"), indent
	}
	l.words[i].comments = nil
}

func (l *layout) startsStatement(i int) bool { return i == 0 || l.words[i-1].opensBody }

func (l *layout) blank(wanted bool) {
	if wanted && l.mayBlank {
		l.text.WriteByte('\n')
	}
}

func (l *layout) newline(indent int) {
	if l.column > 0 {
		l.text.WriteByte('\n')
	}
	l.column, l.margin, l.isClosed = 0, indent, false
}

func (l *layout) put(text string, spaced bool) {
	if l.column == 0 {
		text = strings.Repeat(" ", l.margin) + text
	} else if spaced {
		text = " " + text
	}
	l.text.WriteString(text)
	if at := strings.LastIndexByte(text, '\n'); at >= 0 {
		l.column, text = 0, text[at+1:]
	}
	l.column += utf8.RuneCountInString(text)
}
