package rt

// Go spends milliseconds on each call that it inlines, which is a waste outside
// loops. There the binaries that lpgo builds call these twins, and those of Dict.

//go:noinline
func (l List[T]) PushOutlined(element T) List[T] { return l.Append(element) }

//go:noinline
func (l List[T]) PopOutlined() List[T] { return l.Pop() }

func PushOutlined[T any](element T, l List[T]) List[T] { return l.PushOutlined(element) }
