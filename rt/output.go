package rt

import (
	"io"
	"strconv"
)

const outputBufferSize = 32 << 10

// Output is the buffered destination of what a program prints.
type Output struct {
	to         io.Writer
	buffer     []byte
	lineByLine bool
	skip       int64 // bytes still to drop
	nesting    Depth // of the value being written
}

// A WriteError is the panic of an Output that cannot write.
type WriteError struct{ Err error }

func (e WriteError) Error() string { return "cannot write the output: " + Cause(e.Err).Error() }

func (e WriteError) Unwrap() error { return e.Err }

// NewOutput returns an Output on w. With lineByLine it holds back no whole line.
func NewOutput(w io.Writer, lineByLine bool) *Output {
	return &Output{to: w, lineByLine: lineByLine}
}

// Skip makes o drop its first bytes, which the user has already seen, and returns o.
func (o *Output) Skip(bytes int64) *Output {
	o.skip = bytes
	return o
}

// Flush writes out what is buffered.
func (o *Output) Flush() error {
	dropped := min(o.skip, int64(len(o.buffer)))
	pending := o.buffer[dropped:]
	o.skip -= dropped
	o.buffer = o.buffer[:0]
	if len(pending) == 0 {
		return nil
	}
	_, err := o.to.Write(pending)
	return err
}

func (o *Output) flushIf(due bool) {
	if due {
		if err := o.Flush(); err != nil {
			panic(WriteError{err})
		}
	}
}

// Text writes text as it is.
func (o *Output) Text(text string) {
	o.buffer = append(o.buffer, text...)
	o.flushIf(len(o.buffer) >= outputBufferSize)
}

func (o *Output) integer(n int64) { o.buffer = strconv.AppendInt(o.buffer, n, 10) }

// A Printer is a compound value, which knows its own notation.
type Printer interface {
	PrintTo(*Output)
}

// Write writes an integer, a boolean, a text or a [Printer].
func Write[T any](o *Output, value T) {
	switch scalar := any(value).(type) {
	case int32:
		o.integer(int64(scalar))
	case int64:
		o.integer(scalar)
	case bool:
		o.Text(strconv.FormatBool(scalar))
	case string:
		o.Text(scalar)
	default:
		// Only an unchecked program can nest a value deeply enough to fail here.
		o.nesting = o.nesting.Next()
		any(value).(Printer).PrintTo(o)
		o.nesting--
	}
}

// WriteLine writes a value and ends the line.
func WriteLine[T any](o *Output, value T) {
	Write(o, value)
	o.Text("\n")
	o.flushIf(o.lineByLine)
}

// Closure is how FUNJAVA prints a lambda.
const Closure = "<lambda>"
