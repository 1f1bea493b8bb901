package source

import (
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	const clean = "// perché è così: 5€\nprint 1;\nprint 2\n"
	encodings := map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE with no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE with no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32":                utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	}
	for name, enc := range encodings {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			for _, ending := range []string{"", "\x1a"} {
				saved, err := enc.NewEncoder().String(strings.ReplaceAll(clean, "\n", lineEnd) + ending)
				if err != nil {
					t.Fatal(err)
				}
				if got, err := Decode([]byte(saved)); got != clean || err != nil {
					t.Errorf("%s, line end %q, ending %q: got %q, %v", name, lineEnd, ending, got, err)
				}
			}
		}
	}
}

func TestWhatIsNotRead(t *testing.T) {
	for name, c := range map[string]struct {
		data string
		want error
	}{
		"an executable":  {"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00>\x00", ErrBinary},
		"a class file":   {"\xca\xfe\xba\xbe\x00\x00\x00=\x00\x1d", ErrBinary},
		"a PDF":          {"%PDF-1.7\n", ErrBinary},
		"one escape":     {"print 1 // \x1b[0m", nil},
		"at the limit":   {strings.Repeat(" ", MaxSize), nil},
		"past the limit": {strings.Repeat(" ", MaxSize+1), ErrTooLarge},
	} {
		if _, err := Read(name, strings.NewReader(c.data)); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestEncodeLikeKeepsHowAFileWasSaved(t *testing.T) {
	for _, file := range []string{
		"a b\n", "a b\r\n// \xe8 \xc3\xa8 \xe8\r\n", "\xef\xbb\xbfa b\r", "a b\r\n\x1a",
		"\xff\xfea\x00 \x00\xe8\x00\r\x00\n\x00", "\x00a\x00 \x00b\x00\n", "\xfe\xff\x00a\x00 \x00b\x00\n", "\xff\xfe\x00\x00a\x00\x00\x00\n\x00\x00\x00",
	} {
		text, _ := Decode([]byte(file))
		if got, err := EncodeLike([]byte(file), text); string(got) != file {
			t.Errorf("%q: got %q and %v", file, got, err)
		}
	}
}
