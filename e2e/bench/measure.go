package main

import (
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// An entrant is a command to time. It is a function so that each run can get a new program.
type entrant struct {
	command func() []string
	want    string
}

func fixed(want string, command ...string) entrant {
	return entrant{func() []string { return command }, want}
}

// race runs the entrants in turn, and returns the best time of each, in seconds.
func race(runs int, entrants ...entrant) []float64 {
	best := make([]float64, len(entrants))
	for run := range runs {
		for i, e := range entrants {
			command := e.command()
			start := time.Now()
			got := output(command...)
			seconds := time.Since(start).Seconds()
			if got != e.want {
				panic(fmt.Errorf("%s printed %q, not %q", strings.Join(command, " "), got, e.want))
			}
			if run == 0 || seconds < best[i] {
				best[i] = seconds
			}
		}
	}
	return best
}

// peakMemory returns the median of three peaks of resident memory, in MiB, or
// NaN if it cannot tell. It asks the time command, because what the system
// reports to a Go parent never falls below that parent's own size.
func (b *bench) peakMemory(command ...string) float64 {
	timer, err := exec.LookPath("time")
	if err != nil {
		return math.NaN()
	}
	report := filepath.Join(b.scratch, "memory")
	var peaks [3]float64
	for i := range peaks {
		if exec.Command(timer, append([]string{"-f", "%M", "-o", report}, command...)...).Run() != nil {
			return math.NaN() // it is not GNU's
		}
		peaks[i], err = strconv.ParseFloat(strings.TrimSpace(read(report)), 64)
		check(err)
	}
	return max(min(peaks[0], peaks[1]), min(max(peaks[0], peaks[1]), peaks[2])) / 1024
}
