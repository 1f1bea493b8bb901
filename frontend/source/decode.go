package source

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// MaxSize is the limit on the size of a file, in bytes.
const MaxSize = 16 << 20

// The reasons why a file is not read as text.
var (
	ErrTooLarge = errors.New("it is larger than the limit of 16 MiB")
	ErrBinary   = errors.New("it is a binary file, not text")
)

// Decode reads UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. It
// drops a byte-order mark and a final Ctrl-Z.
func Decode(data []byte) (string, error) {
	if len(data) > MaxSize {
		return "", ErrTooLarge
	}
	if wide := wideEncoding(data); wide != nil {
		if len(data)%2 == 1 {
			data = bytes.TrimSuffix(data, []byte("\x1a"))
		}
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", ErrBinary
		}
	}
	text := strings.TrimLeft(asUTF8(data), "\ufeff")
	if isBinary(text) {
		return "", ErrBinary
	}
	text = UnixLines(text)
	if body, found := strings.CutSuffix(strings.TrimRight(text, "\n"), "\x1a"); found {
		text = strings.TrimRight(body, "\x1a")
	}
	return text, nil
}

// UnixLines turns CRLF and CR line ends into LF.
func UnixLines(text string) string {
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, lineEnd, "\n")
	}
	return text
}

// wideEncoding recognises UTF-32 by its byte-order mark, and UTF-16 by its mark
// or by the zero byte in every ASCII character.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	sample := data[:min(len(data), 1024)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	marked := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	mostly := func(side int) bool { return zeros[side] > len(sample)/4 && zeros[1-side] <= len(sample)/32 }
	switch {
	case marked("\xff\xfe\x00\x00"), marked("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case marked("\xff\xfe"), mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case marked("\xfe\xff"), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// asUTF8 reads each byte that is not UTF-8 as Windows-1252, so that a file
// edited in both keeps all its accents.
func asUTF8(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// isBinary tells other files from text with a stray control character.
func isBinary(text string) bool {
	controls := 0
	for i := range len(text) {
		switch b := text[i]; {
		case b == 0:
			return true
		case b < ' ' && !strings.ContainsRune("\t\n\v\f\r\x1a\x1b", rune(b)):
			controls++
		}
	}
	return controls > 8 && controls > len(text)/20 || strings.HasPrefix(text, "%PDF-")
}
