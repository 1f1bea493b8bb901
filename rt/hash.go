package rt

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
func HashBoth(fst, snd uint32) uint32 { return scramble(scramble(fst) + snd) }

func (*Pair[A, B]) HashOf(p Pair[A, B]) uint32 { return HashBoth(Hash(p.Fst), Hash(p.Snd)) }
