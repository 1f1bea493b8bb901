//go:build !amd64

package rt

func sum(out []int32, terms []Term) { sumPortable(out, terms) }
func dot(a, b []int32) int32        { return dotPortable(a, b) }
