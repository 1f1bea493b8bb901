//go:build !amd64

package rt

func addCells(out, a, b []int32)                     { addPortable(out, a, b) }
func scaleCells(out, a []int32, factor int32)        { scalePortable(out, a, factor) }
func addScaledCells(out, a, b []int32, factor int32) { addScaledPortable(out, a, b, factor) }
func dotCells(a, b []int32) int32                    { return dotPortable(a, b) }
