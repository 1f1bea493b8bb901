package grade

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"hash"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"lpgo/e2e/tester/project"
	"lpgo/rt"
)

// A Ledger keeps each mark as soon as it is known, so that a stopped run goes on where it was.
// A mark is filed under a hash of all that it depends on, so a changed submission or test is graded anew.
type Ledger struct {
	dir      string
	settings []byte
}

// OpenLedger returns that of an output folder.
func OpenLedger(out string) (*Ledger, error) {
	l := &Ledger{dir: filepath.Join(out, ".lpgo-marks")}
	if err := os.MkdirAll(l.dir, 0o777); err != nil {
		return nil, fmt.Errorf("cannot write in %s: %w", out, rt.Cause(err))
	}
	return l, nil
}

// Seed returns the seed of the earlier runs in the folder. If there was none, fresh becomes it.
func (l *Ledger) Seed(fresh uint64) (uint64, error) {
	kept, _ := os.ReadFile(filepath.Join(l.dir, "seed"))
	if seed, err := strconv.ParseUint(string(kept), 10, 64); err == nil {
		return seed, nil
	}
	return fresh, l.write("seed", strconv.AppendUint(nil, fresh, 10))
}

// DependOn adds to what every mark depends on: some settings, and the files under a path that may be "".
func (l *Ledger) DependOn(settings, tests string) {
	h := sha256.New()
	add(h, settings, nil)
	// A test that cannot be read is reported when it is run.
	addFile := func(path string, _ fs.DirEntry, _ error) error {
		data, _ := os.ReadFile(path)
		add(h, path, data)
		return nil
	}
	if tests != "" {
		_ = filepath.WalkDir(tests+string(filepath.Separator)+".", addFile) // the dot makes it follow a link
	}
	_ = addFile(tests, nil, nil) // it may be a single file
	l.settings = h.Sum(nil)
}

func add(h hash.Hash, name string, data []byte) { fmt.Fprintf(h, "%q %x\n", name, sha256.Sum256(data)) }

func (l *Ledger) key(submission string, files project.Files) string {
	h := sha256.New()
	add(h, submission, l.settings)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		add(h, name, files[name])
	}
	return fmt.Sprintf("%.16x.json", h.Sum(nil))
}

// recall takes a file that was cut short for no mark.
func (l *Ledger) recall(key string) (mark Mark, known bool) {
	data, _ := os.ReadFile(filepath.Join(l.dir, key))
	return mark, json.Unmarshal(data, &mark) == nil
}

func (l *Ledger) remember(key string, mark Mark) error {
	data, _ := json.Marshal(mark) // it has nothing that JSON cannot hold
	return l.write(key, data)
}

func (l *Ledger) write(name string, data []byte) error {
	if err := os.WriteFile(filepath.Join(l.dir, name), data, 0o666); err != nil {
		return fmt.Errorf("cannot write in %s: %w", l.dir, rt.Cause(err))
	}
	return nil
}
