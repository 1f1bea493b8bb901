// Command bench measures lpgo against hand-written Go, and prints each ratio
// beside its target. `make bench` runs it; docs/performance.md gives the method.
//
// It times whole processes, and checks the output of every run. The commands
// of a row take turns, and the best run of each counts, since noise only adds.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A bench is where the things to measure are.
type bench struct {
	lpgo, other, data, scratch string
	runs                       int
	only                       []string // the workloads to run; all if empty
	missed                     int
	without                    string // the pass that the table of passes leaves out; each in turn if empty
	novelties                  int
}

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run() (err error) {
	b := &bench{}
	flag.StringVar(&b.lpgo, "lpgo", "bin/lpgo", "the lpgo to measure")
	flag.StringVar(&b.other, "other", "", "an earlier lpgo, for the table beside")
	flag.StringVar(&b.data, "data", "e2e/bench/testdata", "the folder of the workloads")
	flag.IntVar(&b.runs, "runs", 5, "how many times to run each command")
	tables := flag.String("tables", "compiled,interpreted,beside,peers,start,growth,sizes", "the tables to print; there is also passes")
	flag.StringVar(&b.without, "without", "", "the one pass to leave out, for the table passes")
	program := flag.String("interpret", "", "only interpret this program, as the table passes needs")
	if flag.Parse(); *program != "" {
		return b.interpret(*program)
	}
	b.only = flag.Args()
	if b.scratch, err = os.MkdirTemp("", "lpgo-bench-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	defer func() {
		if problem, ok := recover().(error); ok {
			err = problem
		}
	}()

	// lpgo gets a cache of its own, and Go keeps its warm one.
	check(os.Setenv("GOCACHE", strings.TrimSpace(output("go", "env", "GOCACHE"))))
	check(os.Setenv("XDG_CACHE_HOME", b.scratch))
	for _, name := range []string{"baseline", "empty"} {
		output("go", "build", "-C", filepath.Join(b.data, name), "-o", b.built(name), ".")
	}
	for _, table := range []struct {
		name  string
		print func()
	}{{"compiled", b.compiled}, {"interpreted", b.interpreted}, {"beside", b.beside}, {"peers", b.peers}, {"start", b.start}, {"growth", b.growth}, {"sizes", b.sizes}, {"passes", b.passes}} {
		if slices.Contains(strings.Split(*tables, ","), table.name) {
			table.print()
			fmt.Println()
		}
	}
	fmt.Println("targets missed:", b.missed)
	return nil
}

func (b *bench) built(name string) string { return filepath.Join(b.scratch, name+".exe") }

// build compiles a program, and returns its binary.
func (b *bench) build(program string) string {
	binary := b.built(filepath.Base(program))
	output(b.lpgo, "build", "-o", binary, program)
	return binary
}

// write puts a program in the scratch folder, and returns its path.
func (b *bench) write(name, text string) string {
	path := filepath.Join(b.scratch, name)
	check(os.WriteFile(path, []byte(text), 0o600))
	return path
}

// novel runs lpgo on a program that no cache has seen.
func (b *bench) novel(name, text, want string, args ...string) entrant {
	return b.novelFor(b.lpgo, name, text, want, args...)
}

func (b *bench) novelFor(lpgo, name, text, want string, args ...string) entrant {
	return entrant{func() []string {
		b.novelties++
		program := b.write(name, fmt.Sprintf("%s // %d %s\n", text, b.novelties, b.scratch))
		return slices.Concat([]string{lpgo}, args, []string{program})
	}, want}
}

// verdict formats a ratio with its target.
func (b *bench) verdict(ratio, target float64) string {
	if target == 0 {
		return fmt.Sprintf("%5.2fx%15s", ratio, "")
	}
	mark := ""
	if ratio > target {
		mark = "MISSED"
		b.missed++
	}
	return fmt.Sprintf("%5.2fx %-7s %-6s", ratio, fmt.Sprintf("(%g)", target), mark)
}

// check ends the benchmark at an error: no figure is worth printing after one.
func check(err error) {
	if err != nil {
		panic(err)
	}
}

func read(path string) string {
	data, err := os.ReadFile(path)
	check(err)
	return string(data)
}

func output(command ...string) string {
	said, err := exec.Command(command[0], command[1:]...).CombinedOutput()
	if err != nil {
		panic(fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, said))
	}
	return string(said)
}
