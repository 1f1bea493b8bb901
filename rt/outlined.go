package rt

// Go spends milliseconds on each call that it inlines, which is a waste outside
// loops. There the binaries that lpgo builds call these twins, and those of Dict.

//go:noinline
func (l List[T]) PushOutlined(element T) List[T] { return l.Append(element) }

//go:noinline
func (l List[T]) PopOutlined() List[T] { return l.Pop() }

func PushOutlined[T any](element T, l List[T]) List[T] { return l.PushOutlined(element) }

//go:noinline
func UnitOutlined(index, dim int32) Vector { return Unit(index, dim) }

func ScaleOutlined(k int32, v Vector) Vector { return v.ScaleOutlined(k) }

func AddIntoOutlined(v Vector, k int32, w Vector) Vector { return w.ScaleAddOutlined(k, v) }

//go:noinline
func (v Vector) AtOutlined(index, dim int32) int32 { return v.At(index, dim) }

//go:noinline
func (v Vector) AddAtOutlined(amount, index, dim int32) Vector { return v.AddAt(amount, index, dim) }

//go:noinline
func (v Vector) AddOutlined(w Vector) Vector { return v.Add(w) }

//go:noinline
func (v Vector) PlusOutlined(w Vector) Vector { return v.Plus(w) }

//go:noinline
func (v Vector) AddScaledOutlined(k int32, w Vector) Vector { return v.AddScaled(k, w) }

//go:noinline
func (v Vector) PlusScaledOutlined(k int32, w Vector) Vector { return v.PlusScaled(k, w) }

//go:noinline
func (v Vector) ScaleAddOutlined(k int32, w Vector) Vector { return v.ScaleAdd(k, w) }

//go:noinline
func (v Vector) ScaleOutlined(k int32) Vector { return v.Scale(k) }

//go:noinline
func (v Vector) TimesOutlined(k int32) Vector { return v.Times(k) }

//go:noinline
func (v Vector) DotOutlined(w Vector) int32 { return v.Dot(w) }
