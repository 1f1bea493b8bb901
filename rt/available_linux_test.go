package rt

import (
	"math"
	"os"
	"testing"
	"testing/fstest"
)

func TestAContainersLimitIsFound(t *testing.T) {
	root := t.TempDir()
	if err := os.CopyFS(root, fstest.MapFS{
		"pods/memory.max":     {Data: []byte("3000\n")},
		"pods/one/memory.max": {Data: []byte("max\n")},
		"pods/two/memory.max": {Data: []byte("2000\n")},
		"system.slice/pod.slice:cri-containerd:abc/memory.max": {Data: []byte("500\n")},
		"my pods/one/memory.max":                               {Data: []byte("400\n")},
		"memory/docker/memory.limit_in_bytes":                  {Data: []byte("1000\n")},
	}); err != nil {
		t.Fatal(err)
	}
	for groups, want := range map[string]int64{
		"0::/pods/one\n": 3000, "0::/pods/two\n": 2000, "5:cpu:/\n4:memory:/docker/abc\n": 1000, "0::/\n": math.MaxInt64, "": math.MaxInt64,
		"0::/system.slice/pod.slice:cri-containerd:abc\n": 500, "0::/my pods/one\n": 400,
	} {
		if got := limitOfGroups(groups, root); got != want {
			t.Errorf("%q: got %d, want %d", groups, got, want)
		}
	}
}
