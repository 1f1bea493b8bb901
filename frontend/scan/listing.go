package scan

import (
	"fmt"
	"strings"

	"lpgo/rt"
)

// Listing returns the tokens of a text, one a line: line:column, name, spelling.
func Listing(table *Table, text string) string {
	var listing strings.Builder
	s := NewScanner(table, text)
	line, column, counted := 1, 1, int32(0)
	for done := false; !done; {
		token := s.Next()
		lines, columns := rt.Position(text[counted:], int(token.Start-counted))
		if lines > 1 {
			column = 1
		}
		line, column, counted, done = line+lines-1, column+columns-1, token.Start, token.Kind == EOF
		entry := fmt.Sprintf("%-8s %-12s %s", fmt.Sprintf("%d:%d", line, column), table.Name(token.Kind), rt.Printable(token.Text))
		listing.WriteString(strings.TrimRight(entry, " ") + "\n")
	}
	return listing.String()
}
