package interp

import (
	"slices"

	"lpgo/frontend/funjava"
	"lpgo/rt"
)

// FUNJAVA is all calls, and a variable has an instance for each call in
// progress. So its registers are in frames on a stack: first the lambda that
// is running, then its arguments, then temporaries. A call's frame starts at
// the register that gets its result.

// An object is a value of FUNJAVA: an int, or a boolean or lambda that fn tells.
type object struct {
	n  int32
	fn *lambda
}

// A lambda is a closure: code, and a copy of the outer variables that it uses.
type lambda struct {
	*function
	captured []object
	few      [2]object // where captured is, if it fits
}

// A function is the code of a lambda expression.
type function struct {
	code             []step
	arity, frameSize int32
	captures         []slot // in the frame around it
}

// The two booleans, as lambdas that no call can reach.
var trueMark, falseMark = &lambda{}, &lambda{}

func (o object) isLambda() bool { return o.fn != nil && o.fn.function != nil }

// PrintTo writes o.
func (o object) PrintTo(out *rt.Output) {
	switch {
	case o.fn == nil:
		rt.Write(out, o.n)
	case o.isLambda():
		out.Text(rt.Closure)
	default:
		rt.Write(out, o.fn == trueMark)
	}
}

// A slot is a register of the frame, or if negative, the complement of the index of a captured variable.
type slot int32

func (s slot) in(frame []object) object {
	if s >= 0 {
		return frame[s]
	}
	return frame[0].fn.captured[^s]
}

// A step is an instruction on a frame.
type step struct {
	op      stepcode
	last    bool // its result is that of the call
	to      slot
	a, b, c slot
	count   int32 // of arguments
	place   int32
	literal object
	fault   rt.Fault
}

type stepcode uint8

const (
	loadLiteral stepcode = iota
	load                 // a
	addSlots             // a + b
	addLiteral           // a + literal
	makeLambda           // of literal's function
	// invoke calls a, with a frame that starts at to. b and c are the first two
	// arguments, and any others are in place. As a last step it reuses the frame.
	invoke
	printResult // a, and stop
	needInteger // a
	needLambda
	raise // fault
)

// A caller is what a call in progress returns to.
type caller struct {
	step  *step
	base  int32
	depth int32
}

// evaluate runs a FUNJAVA program, whose main is a function with no lambda.
func (m *machine) evaluate(main *function) {
	m.frames = make([]object, main.frameSize)
	frame, s := m.frames, &main.code[0]
	for {
		var result object
		switch s.op {
		case loadLiteral:
			result = s.literal
		case load:
			result = s.a.in(frame)
		case addSlots:
			result.n = s.a.in(frame).n + s.b.in(frame).n
		case addLiteral:
			result.n = s.a.in(frame).n + s.literal.n
		case makeLambda:
			result.fn = s.literal.fn.close(frame)
		case invoke:
			callee := s.a.in(frame).fn
			if callee.arity != s.count || m.depth >= rt.MaxDepth || m.fuel <= 0 || len(m.callers) == cap(m.callers) || len(frame) < int(s.to)+int(callee.frameSize) {
				s, frame = m.prepare(s, frame)
				continue
			}
			first, second := s.b.in(frame), s.c.in(frame)
			if !s.last {
				top := len(m.callers)
				m.callers = m.callers[:top+1]
				m.callers[top] = caller{s, int32(len(m.frames) - len(frame)), int32(m.depth)}
				frame = frame[s.to:]
			}
			m.depth, m.fuel = m.depth+1, m.fuel-1
			frame[2], frame[1], frame[0].fn = second, first, callee
			s = &callee.code[0]
			continue
		case printResult:
			rt.WriteLine(m.out, s.a.in(frame))
			return
		default:
			if o := s.a.in(frame); s.op == raise || s.op == needInteger && o.fn != nil || s.op == needLambda && !o.isLambda() {
				m.at = s.place
				panic(s.fault)
			}
			s = following(s)
			continue
		}
		if s.last {
			back := &m.callers[len(m.callers)-1]
			s, frame, m.depth = back.step, m.frames[back.base:], rt.Depth(back.depth)
			m.callers = m.callers[:len(m.callers)-1]
		}
		frame[s.to] = result
		s = following(s)
	}
}

// prepare does all that an invoke step seldom needs, or fails. It returns the step
// and where its frame then is, so that evaluate need save nothing across the call.
//
//go:noinline
func (m *machine) prepare(s *step, frame []object) (*step, []object) {
	callee, base := s.a.in(frame).fn, len(m.frames)-len(frame)
	if m.at = s.place; callee.arity != s.count {
		panic(rt.Problem(funjava.ArityMessage(int(s.count), int(callee.arity))))
	}
	m.depth.CheckRoom()
	if size := int(s.to) + int(callee.frameSize); len(frame) < size {
		m.frames = append(m.frames, make([]object, len(m.frames)+size)...)
	}
	if m.callers = slices.Grow(m.callers, 1); m.fuel <= 0 {
		m.poll()
	}
	return s, m.frames[base:]
}

// close returns a lambda of f, with its variables from the frame around it.
func (f *function) close(frame []object) *lambda {
	made := &lambda{function: f}
	if made.captured = made.few[:]; len(f.captures) > len(made.few) {
		made.captured = make([]object, len(f.captures))
	}
	for i, from := range f.captures {
		made.captured[i] = from.in(frame)
	}
	return made
}
