package rt

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Source is the text of a program, kept so that errors can quote it.
type Source struct {
	Name     string
	Language string
	Text     string // UTF-8, with "\n" line ends

	// Of a compiled program.
	Sites  []Site
	Widest int64             // no element of a list that append grows takes more bytes; 0 if there is none
	Hints  map[string]string // help for some faults, by their message
}

// A Site ties a line of main.go to the bytes of the source that can fail there.
type Site struct {
	GoLine, Start, End int32
}

// How many characters of a long line an excerpt shows around its place.
const (
	shownBefore = 60
	shownInAll  = 120
)

// Position returns the line and column, both from 1, of a byte offset.
// Columns count characters.
func Position(text string, offset int) (line, column int) {
	before := text[:offset]
	lineStart := strings.LastIndexByte(before, '\n') + 1
	return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[lineStart:]) + 1
}

// Excerpt names a place and shows its first line, underlined from start to end.
func (s *Source) Excerpt(start, end int) string {
	line, column := Position(s.Text, start)
	number := strconv.Itoa(line)
	margin := strings.Repeat(" ", len(number))

	before := s.Text[strings.LastIndexByte(s.Text[:start], '\n')+1 : start]
	rest, _, _ := strings.Cut(s.Text[start:], "\n")
	room, ellipsis := shownInAll-(column-1), ""
	if column-1 > shownBefore && utf8.RuneCountInString(rest) > room {
		before = "..." + before[len(firstRunes(before, column-1-shownBefore)):]
		room = shownInAll - shownBefore
	}
	if shown := firstRunes(rest, room); len(shown) < len(rest) {
		rest, ellipsis = shown, "..."
	}
	marked := rest[:min(end-start, len(rest))]

	return margin + "--> " + Printable(s.Name) + ":" + number + ":" + strconv.Itoa(column) + " (" + s.Language + ")\n" +
		margin + " |\n" +
		strings.TrimRight(number+" | "+display(before+rest)+ellipsis, " ") + "\n" +
		margin + " | " + strings.Repeat(" ", width(display(before))) + strings.Repeat("^", max(1, width(display(marked)))) + "\n"
}

func firstRunes(text string, count int) string {
	for offset := range text {
		if count <= 0 {
			return text[:offset]
		}
		count--
	}
	return text
}

func display(code string) string {
	return Printable(strings.NewReplacer("\t", "    ", "\f", " ", "\v", " ", "\u00a0", " ").Replace(code))
}

// Printable spells out control and invisible characters, as in <U+001B>, so
// that text from a file cannot act on a terminal.
func Printable(text string) string {
	var b strings.Builder
	for _, r := range text {
		if strconv.IsGraphic(r) {
			b.WriteRune(r)
			continue
		}
		digits := strings.ToUpper(strconv.FormatInt(int64(r), 16))
		b.WriteString("<U+" + strings.Repeat("0", max(0, 4-len(digits))) + digits + ">")
	}
	return b.String()
}

// width returns the number of terminal cells that printable text fills.
func width(text string) int {
	cells := 0
	for _, r := range text {
		switch {
		case unicode.Is(unicode.Mn, r):
		case isWide(r):
			cells += 2
		default:
			cells++
		}
	}
	return cells
}

// isWide covers the main blocks of East Asian scripts, and emoji.
func isWide(r rune) bool {
	return 0x1100 <= r && r <= 0x115f || 0x2e80 <= r && r <= 0xa4cf || 0xac00 <= r && r <= 0xd7a3 ||
		0xf900 <= r && r <= 0xfaff || 0xff01 <= r && r <= 0xff60 || 0x1f300 <= r && r <= 0x1faff ||
		0x20000 <= r && r <= 0x3fffd
}
