package interp

import "lpgo/rt"

// execute runs code to its end. It is one switch, so that an instruction costs
// no call and its operands stay in the processor's registers.
//
// Every instruction passes through the top of the loop. If that machine code
// straddles two cache lines, programs take up to half as long again. Go aligns
// functions to 32 bytes, so the top must lie within one such block, which a test
// checks. It fits only while Go saves nothing there, so a case that makes a call,
// or copies a whole value, must first replace in, as enter does.
func (m *machine) execute(code []instruction) {
	m.program = code
	for in := &code[1]; ; in = following(in) {
		switch in.op {
		case halt:
			return
		case perform:
			in = m.enter(in)
			in.do()
		case move: // it cannot fail, so this is all that it needs of enter
			in = in.target
			*in.to = *in.a
		case moveWord:
			in.to.word = in.a.word

		case add:
			in.to.word = in.a.word + in.b.word
		case subtract:
			if in.put(in.a.word - in.b.word) {
				in = m.follow(in)
			}
		case mulAdd:
			in.to.word = in.a.word*in.b.word + in.c.word
		case mulAdd32:
			if in.put(in.a.word>>half*in.b.word + in.c.word) {
				in = m.follow(in)
			}
		case divide32:
			m.at = in.index
			if in.put(word(rt.Div(in.a.integer(), in.b.integer())) * in.c.word) {
				in = m.follow(in)
			}
		case shift32: // a shift rounds down, so a negative dividend is first raised
			x := in.a.integer()
			in.to.word = wordOf((x + x>>31&(in.b.integer()-1)) >> (in.c.word & 31))
		case remainder32:
			m.at = in.index
			if in.put(wordOf(remainder(in.a.integer(), in.b.integer()))) {
				in = m.follow(in)
			}

		case jump:
			in = m.follow(in)
		case jumpLess:
			if in.a.word < in.b.word {
				in = m.follow(in)
			}
		case jumpAtMost:
			if in.a.word <= in.b.word {
				in = m.follow(in)
			}
		case jumpEqual:
			if in.a.word == in.b.word {
				in = m.follow(in)
			}
		case jumpUnequal:
			if in.a.word != in.b.word {
				in = m.follow(in)
			}
		case addJump:
			in.sum()
			in = m.follow(in)
		case addJumpLess:
			if in.sum() < in.d.word {
				in = m.follow(in)
			}
		case addJumpAtMost:
			if in.sum() <= in.d.word {
				in = m.follow(in)
			}
		case addJumpGreater:
			if in.sum() > in.d.word {
				in = m.follow(in)
			}
		case addJumpAtLeast:
			if in.sum() >= in.d.word {
				in = m.follow(in)
			}
		case addJumpEqual:
			if in.sum() == in.d.word {
				in = m.follow(in)
			}
		case addJumpUnequal:
			if in.sum() != in.d.word {
				in = m.follow(in)
			}

		case pack:
			in.to.word = in.a.word | word(uint64(in.b.word)>>half)
		case upperHalf:
			in.to.word = in.a.word &^ (truth - 1)
		case lowerHalf:
			in.to.word = in.a.word << half
		case expectKind:
			if in.a.form.kind != in.b.form.kind {
				in = m.enter(in)
				in.do()
			}

		case nextWord:
			if item := cursorIn[word](in.a).advance(); item != nil {
				in.to.word = *item
				in = m.follow(in)
			}
		case nextValue:
			if item := cursorIn[value](in.a).advance(); item != nil {
				in, *in.to = in.target, *item
				m.turn()
			}
		case nextCell:
			if item := cursorIn[int32](in.a).advance(); item != nil {
				in.to.word = wordOf(*item)
				in = m.follow(in)
			}
		case keyOfItem: // it touches no value, so either instance will do
			in.to.word = wordOf(tableIn[word](in.b).Key(cursorIn[word](in.a).next - 1))

		case listLen: // it touches no element, so either instance will do
			if in.put(wordOf(listIn[word](in.a).Len())) {
				in = m.follow(in)
			}
		case topWord:
			m.at = in.index
			if in.put(listIn[word](in.a).Top()) {
				in = m.follow(in)
			}
		case topValue:
			in = m.enter(in)
			*in.to = listIn[value](in.a).Top()
		case popWord:
			in = m.enter(in)
			*listIn[word](in.to) = listIn[word](in.a).Pop()
		case pushWord:
			in = m.enter(in)
			*listIn[word](in.to) = listIn[word](in.a).Push(in.b.word)
		case shorten: // it touches no element either
			m.at = in.index
			list := sliceIn[word](in.a)
			*list = (*list)[:len(rt.Pop(*list))]
		case appendWord:
			in = m.enter(in)
			appendTo(sliceIn[word](in.a), in.b.word)
		case tableGetWord:
			in = m.enter(in)
			in.to.word = tableIn[word](in.a).Get(in.key())
		case tableGetValue:
			in = m.enter(in)
			*in.to = *tableIn[value](in.a).At(in.key())
		case tableSetWord:
			in = m.enter(in)
			tableIn[word](in.a).Set(in.key(), in.d.word)
		case cellAt:
			m.at = in.index
			cells := *sliceIn[int32](in.a)
			if in.put(wordOf(rt.At(cells, in.key(), int32(len(cells))))) {
				in = m.follow(in)
			}
		case cellAddAt:
			m.at = in.index
			cells := *sliceIn[int32](in.a)
			rt.AddAt(cells, in.d.integer(), in.key(), int32(len(cells)))

		case arrayGet:
			m.at = in.index
			if in.put(arrayIn(in.a).Get(in.b.word + in.c.word)) {
				in = m.follow(in)
			}
		case arraySet:
			m.at = in.index
			arrayIn(in.a).Set(in.b.word+in.c.word, in.to.word)
		case arrayGetScaled:
			m.at = in.index
			in.to.word = arrayIn(in.a).Get(in.b.word*in.d.word + in.c.word)
		case arraySetScaled:
			m.at = in.index
			arrayIn(in.a).Set(in.b.word*in.d.word+in.c.word, in.to.word)
		case arrayAt:
			m.at = in.index
			if in.put(arrayIn(in.a).At(in.b.word + in.c.word)) {
				in = m.follow(in)
			}
		case arrayAtScaled:
			m.at = in.index
			in.to.word = arrayIn(in.a).At(in.b.word*in.d.word + in.c.word)
		case arrayRef:
			m.at = in.index
			*refIn(in.to) = arrayIn(in.a).Ref(in.b.word + in.c.word)
		case refGet:
			if in.to.word = refIn(in.a).Value(); in.to.word == rt.NewVar().Value {
				in = m.enter(in)
				in.do()
			}
		case refSet:
			refIn(in.a).Set(in.to.word)
		case saveWord:
			if m.top >= len(m.words) {
				in = m.growWords(in)
			}
			m.words[m.top] = in.to.word
			m.top++
		case restoreWord:
			m.top--
			in.to.word = m.words[m.top]
		case call:
			if m.top+1 >= len(m.words) {
				in = m.growWords(in)
			}
			m.at = in.index
			m.depth = m.depth.Next()
			words, top := m.words, m.top
			words[top], words[top+1], m.top = in.to.word, word(in.index), top+2
			in.sum()
			in = m.follow(in)
		case leave:
			words, top := m.words, m.top-2
			in.to.word, m.top = words[top], top
			in = &m.program[words[top+1]+in.a.word]
			m.depth--
		}
	}
}

// enter notes the place of an instruction that does not jump, and returns it.
// Go cannot tell that the result is in, so it saves it only in the case that asked.
func (m *machine) enter(in *instruction) *instruction {
	m.at = in.index
	return in.target
}

// growWords makes room for two words. It returns in, so that execute need not save it.
//
//go:noinline
func (m *machine) growWords(in *instruction) *instruction {
	m.words = append(m.words, make([]word, len(m.words)+2)...)
	return in
}

// follow takes a jump.
func (m *machine) follow(in *instruction) *instruction {
	target := in.target
	m.turn()
	return target
}

func (in *instruction) sum() word {
	total := in.a.word + in.b.word
	in.to.word = total
	return total
}

// put stores a result, and reports whether the instruction then jumps. It does
// not branch on the order itself, which may be hard to predict when the jump is not.
func (in *instruction) put(result word) bool {
	in.to.word = result
	return in.when != 0 && uint(in.when)>>((bit(result >= in.d.word)+bit(result > in.d.word))&3)&1 != 0
}

func remainder(a, b int32) int32 {
	if b == 0 {
		panic(rt.DivisionByZero)
	}
	return a % b
}

func (in *instruction) key() int32 { return int32((in.b.word + in.c.word) >> half) }

func (c *cursor[T]) advance() *T {
	if uint(c.next) >= uint(len(c.items)) {
		return nil
	}
	item := &c.items[c.next]
	c.next++
	return item
}
