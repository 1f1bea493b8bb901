package gobuild

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"lpgo/codegen/golang"
)

// A Cache keeps binaries in a folder. An entry is one file, named KEY-CHECKSUM:
// it appears by a rename, so parallel runs need no lock, and its name shows
// whether it is damaged. Any trouble with the folder only costs a build.
type Cache struct {
	Dir      string // empty if the user has no cache folder
	Capacity int64  // in bytes; the entries used least recently go first
}

// UserCache returns the cache in the user's cache folder.
func UserCache() Cache {
	base, err := os.UserCacheDir()
	if err != nil {
		return Cache{}
	}
	return Cache{filepath.Join(base, "lpgo"), 256 << 20}
}

// Build returns the module's binary from the cache, or builds it and keeps a copy.
func (c Cache) Build(ctx context.Context, t *Toolchain, module golang.Module, target Target) (*Binary, error) {
	// Only the owner can change the mode, so this also refuses someone else's folder.
	if c.Dir == "" || os.MkdirAll(c.Dir, 0o700) != nil || os.Chmod(c.Dir, 0o700) != nil {
		return t.Build(ctx, module, target)
	}
	key := cacheKey(t, module, target)
	if path := c.lookUp(key, target); path != "" {
		return &Binary{Path: path}, nil
	}
	binary, err := t.Build(ctx, module, target)
	if err != nil {
		return nil, err
	}
	if data, err := os.ReadFile(binary.Path); err == nil {
		_ = replaceFile(filepath.Join(c.Dir, entryName(key, data, target)), data, 0o700)
		c.trim()
	}
	return binary, nil
}

// cacheKey covers all that goes into a binary. So a program's translations, as with and without -O0, share one only if their Go is the same.
func cacheKey(t *Toolchain, module golang.Module, target Target) string {
	hash := sha256.New()
	fmt.Fprintf(hash, "%q %q %q\n", t.GOVERSION, target, buildFlags(module))
	for _, file := range module {
		fmt.Fprintf(hash, "%q %d\n%s", file.Name, len(file.Data), file.Data)
	}
	return fmt.Sprintf("%.16x-", hash.Sum(nil))
}

func checksum(data []byte) string { return fmt.Sprintf("%.16x", sha256.Sum256(data)) }

func entryName(key string, data []byte, target Target) string {
	return key + checksum(data) + target.Suffix()
}

// lookUp returns the path of a sound entry, or "". It removes damaged ones.
func (c Cache) lookUp(key string, target Target) string {
	entries, _ := os.ReadDir(c.Dir)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), key) {
			continue
		}
		path := filepath.Join(c.Dir, entry.Name())
		if data, err := os.ReadFile(path); err == nil && entry.Name() == entryName(key, data, target) && os.Chmod(path, 0o700) == nil {
			_ = os.Chtimes(path, time.Time{}, time.Now())
			return path
		}
		_ = os.RemoveAll(path)
	}
	return ""
}

func (c Cache) trim() {
	entries, _ := os.ReadDir(c.Dir)
	var files []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil {
			files = append(files, info)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	var total int64
	for _, file := range files {
		if total += file.Size(); total > c.Capacity {
			_ = os.Remove(filepath.Join(c.Dir, file.Name()))
		}
	}
}

// Clean empties the cache.
func (c Cache) Clean() error { return os.RemoveAll(c.Dir) }
