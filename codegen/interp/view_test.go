package interp

import (
	"reflect"
	"slices"
	"testing"
	"unsafe"

	"lpgo/rt"
)

// pointersIn returns the offsets of the pointers in a type that lies at an offset.
func pointersIn(t reflect.Type, at uintptr) (offsets []uintptr) {
	switch t.Kind() {
	case reflect.Pointer, reflect.UnsafePointer, reflect.Slice, reflect.String, reflect.Map, reflect.Func:
		return []uintptr{at}
	case reflect.Interface:
		return []uintptr{at, at + t.Size()/2}
	case reflect.Struct:
		for field := range t.Fields() {
			offsets = append(offsets, pointersIn(field.Type, at+field.Offset)...)
		}
	}
	return offsets
}

func TestViewsKeepPointersWhereTheCollectorLooks(t *testing.T) {
	v := new(value)
	for _, view := range []any{
		listIn[word](v), listIn[value](v), dictIn[word](v), dictIn[value](v), vectorIn(v), boxIn(v),
		setIn[word](v), setIn[value](v), sliceIn[int32](v), frontIn[value](v), sliceIn[value](v),
		arrayIn(v), refIn(v), bindingIn(v), varIn(v), cursorIn[value](v), cursorIn[rt.Pair[int32, word]](v),
	} {
		viewed, start := reflect.TypeOf(view).Elem(), reflect.ValueOf(view).Pointer()-uintptr(unsafe.Pointer(v))
		end := start + viewed.Size()
		covered := slices.DeleteFunc(pointersIn(reflect.TypeFor[value](), 0), func(at uintptr) bool { return at < start || at >= end })
		if !slices.Equal(pointersIn(viewed, start), covered) || end > unsafe.Offsetof(v.form) {
			t.Errorf("%v does not fit in a value", viewed)
		}
	}
}
