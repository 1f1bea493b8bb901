package gobuild

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"lpgo/codegen/golang"
)

func TestTrimDropsWhatWasUsedLeastRecently(t *testing.T) {
	c := Cache{t.TempDir(), 25}
	for age, key := range []string{"new-", "middle-", "old-"} {
		data := []byte("ten bytes.")
		path := filepath.Join(c.Dir, entryName(key, data, Host))
		if err := os.WriteFile(path, data, 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.Chtimes(path, time.Time{}, time.Now().Add(-time.Duration(age+1)*time.Hour)); err != nil {
			t.Fatal(err)
		}
	}
	c.lookUp("old-", Host)
	c.trim()
	if c.lookUp("old-", Host) == "" || c.lookUp("new-", Host) == "" || c.lookUp("middle-", Host) != "" {
		t.Error("the entry used least recently is not the one that went")
	}
}

func TestKeyCoversAllThatAffectsTheBinary(t *testing.T) {
	module := func(main, runtime string) golang.Module {
		return golang.Module{{Name: "main.go", Data: []byte(main)}, {Name: "rt/list.go", Data: []byte(runtime)}}
	}
	older, newer := &Toolchain{settings: settings{GOVERSION: "go1.23"}}, &Toolchain{settings: settings{GOVERSION: "go1.24"}}
	keys := []string{
		cacheKey(older, module("a", "b"), Host),
		cacheKey(newer, module("a", "b"), Host),
		cacheKey(older, module("c", "b"), Host),
		cacheKey(older, module("a", "c"), Host),
		cacheKey(older, module("a", "b"), Target{"GOOS=plan9"}),
	}
	if slices.Sort(keys); len(slices.Compact(keys)) != 5 {
		t.Errorf("some keys are the same: %v", keys)
	}
}
