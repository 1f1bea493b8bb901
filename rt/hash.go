package rt

import "math/bits"

// Hash returns a number that is the same for equal values, and on every run.
// That of an integer is the integer, so that a set of neighbours stays compact.
func Hash[T any](value T) uint32 {
	switch v := any(value).(type) {
	case int32:
		return uint32(v)
	case int64: // one integer in the upper half, or two
		if uint32(v) == 0 {
			return uint32(v >> 32)
		}
		return HashBoth(uint32(v>>32), uint32(v))
	case bool:
		return uint32(bit(v))
	case Pair[int32, int32]:
		return HashBoth(uint32(v.Fst), uint32(v.Snd))
	}
	return any((*T)(nil)).(interface{ HashOf(T) uint32 }).HashOf(value)
}

// HashBoth returns the hash of a pair, from those of its parts.
func HashBoth(fst, snd uint32) uint32 {
	high, low := bits.Mul64(uint64(fst)<<32|uint64(snd)^0x5bd1_e995, 0x9e3779b9_7f4a7c15)
	return uint32((high ^ low) >> 32)
}

func (*Pair[A, B]) HashOf(p Pair[A, B]) uint32 { return HashBoth(Hash(p.Fst), Hash(p.Snd)) }

// scramble is one to one, and leaves no trace of how close two numbers were.
func scramble(x uint32) uint32 {
	x = (x ^ x>>16 ^ 0x5bd1_e995) * 0x7feb_352d
	x = (x ^ x>>15) * 0x846c_a68b
	return x ^ x>>16
}
