package source

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// EncodeLike is the inverse of [Decode] for a text that differs from that of a file only in its ASCII.
// It gives the text the file's encoding, byte-order mark, commonest line end and final Ctrl-Z.
func EncodeLike(file []byte, text string) ([]byte, error) {
	wide := wideEncoding(file)
	if wide == nil {
		return dressedLike(file, text), nil
	}
	// This twin keeps the mark as a character, so that it is put back only if it was there.
	switch {
	case bytes.HasPrefix(file, []byte("\xff\xfe\x00\x00")):
		wide = utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(file, []byte("\x00\x00\xfe\xff")):
		wide = utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case wide == unicode.UTF16(unicode.BigEndian, unicode.UseBOM):
		wide = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	default:
		wide = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	odd := file[len(file)&^1:]
	narrow, err := wide.NewDecoder().Bytes(file[:len(file)&^1])
	if err != nil {
		return nil, err
	}
	data, err := wide.NewEncoder().Bytes(dressedLike(narrow, text))
	return append(data, odd...), err
}

// dressedLike spells each character beyond ASCII with the bytes that it had, since a file may mix UTF-8 and Windows-1252.
func dressedLike(file []byte, text string) (data []byte) {
	const mark = "\ufeff"
	if bytes.HasPrefix(file, []byte(mark)) {
		data = []byte(mark)
	}
	rest := file
	for _, r := range strings.ReplaceAll(text, "\n", LineEnd(string(file))) {
		spelt := string(r)
		for r >= utf8.RuneSelf && len(rest) > 0 {
			_, size := utf8.DecodeRune(rest)
			original := rest[:size]
			if rest = rest[size:]; original[0] >= utf8.RuneSelf && asUTF8(original) == spelt {
				spelt = string(original)
				break
			}
		}
		data = append(data, spelt...)
	}
	if bytes.HasSuffix(bytes.TrimRight(file, "\r\n"), []byte("\x1a")) {
		data = append(data, '\x1a')
	}
	return data
}

// LineEnd returns the commonest in a text.
func LineEnd(text string) string {
	both := strings.Count(text, "\r\n")
	switch feeds, returns := strings.Count(text, "\n")-both, strings.Count(text, "\r")-both; {
	case both > 0 && both >= max(feeds, returns):
		return "\r\n"
	case returns > feeds:
		return "\r"
	}
	return "\n"
}
