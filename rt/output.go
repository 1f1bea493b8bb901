package rt

import (
	"io"
	"strconv"
	"sync"
	"sync/atomic"
	"time"
)

const outputBufferSize = 32 << 10

// Output is the buffered destination of what a program prints. One goroutine
// prints, without a lock, and any other may send on the lines that are whole.
type Output struct {
	buffer     []byte       // a prefix of store
	whole      atomic.Int32 // how much of it is whole lines
	lineByLine bool
	nesting    Depth // of the value being written

	sending sync.Mutex // guards the rest
	to      io.Writer
	store   []byte
	sent    int   // how much of store
	skip    int64 // bytes still to drop
	failure error
}

// A WriteError is the panic of an Output that cannot write.
type WriteError struct{ Err error }

func (e WriteError) Error() string { return "cannot write the output: " + Cause(e.Err).Error() }

func (e WriteError) Unwrap() error { return e.Err }

// NewOutput returns an Output on w. With lineByLine it holds back no whole line.
func NewOutput(w io.Writer, lineByLine bool) *Output {
	return &Output{to: w, lineByLine: lineByLine || mayDieAtOnce}
}

// Skip makes o drop its first bytes, which the user has already seen, and returns o.
func (o *Output) Skip(bytes int64) *Output {
	o.skip = bytes
	return o
}

// Flush writes out what is buffered.
func (o *Output) Flush() error {
	o.sending.Lock()
	defer o.sending.Unlock()
	o.send(len(o.buffer))
	o.buffer, o.sent = o.buffer[:0], 0
	o.whole.Store(0)
	return o.failure
}

// SendLines writes out the whole lines so far. Any goroutine may call it.
func (o *Output) SendLines() error {
	o.sending.Lock()
	defer o.sending.Unlock()
	o.send(int(o.whole.Load()))
	return o.failure
}

// KeepSending calls SendLines ten times a second, so that a program that is killed
// keeps its output. It goes on until that fails, and returns the error.
func (o *Output) KeepSending() error {
	for {
		time.Sleep(100 * time.Millisecond)
		if err := o.SendLines(); err != nil {
			return err
		}
	}
}

func (o *Output) send(end int) {
	dropped := min(o.skip, int64(end-o.sent))
	pending := o.store[o.sent+int(dropped) : end]
	o.skip, o.sent = o.skip-dropped, end
	if len(pending) > 0 && o.failure == nil {
		_, o.failure = o.to.Write(pending)
	}
}

func (o *Output) mustFlush() {
	if err := o.Flush(); err != nil {
		panic(WriteError{err})
	}
}

// makeRoom empties the buffer, and lets it take so many bytes.
func (o *Output) makeRoom(bytes int) {
	o.mustFlush()
	if bytes > len(o.store) {
		o.sending.Lock()
		defer o.sending.Unlock()
		o.store = make([]byte, max(bytes, outputBufferSize))
		o.buffer = o.store[:0]
	}
}

// Text writes text as it is. Inlined, it would be compiled many times over for each type that a program has.
//
//go:noinline
func (o *Output) Text(text string) {
	if len(o.buffer)+len(text) > cap(o.buffer) {
		o.makeRoom(len(text))
	}
	o.buffer = append(o.buffer, text...)
}

func (o *Output) integer(n int64) {
	const longest = len("-9223372036854775808")
	if len(o.buffer)+longest > cap(o.buffer) {
		o.makeRoom(longest)
	}
	o.buffer = strconv.AppendInt(o.buffer, n, 10)
}

// A Printer is a compound value, which knows its own notation.
type Printer interface {
	PrintTo(*Output)
}

// Write writes an integer, a boolean, a text, a vector that is an array, or a [Printer].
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
		printerOf(value).PrintTo(o)
		o.nesting--
	}
}

// WriteLine writes a value and ends the line.
func WriteLine[T any](o *Output, value T) {
	Write(o, value)
	o.Text("\n")
	o.whole.Store(int32(len(o.buffer)))
	if o.lineByLine {
		o.mustFlush()
	}
}

// Closure is how FUNJAVA prints a lambda.
const Closure = "<lambda>"
