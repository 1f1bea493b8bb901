package tester

import (
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/repeat"
	"lpgo/frontend/repeat/smallstep"
	"lpgo/frontend/source"
)

// cases returns a test for each line `program,steps,variable,Ok VALUE` or `…,Err` of a file.
func (s *Suite) cases(file *source.File) (tests []test) {
	for i, line := range strings.Split(file.Text, "\n") {
		if strings.TrimSpace(line) != "" {
			tests = append(tests, test{fmt.Sprintf("%s:%d", file.Name, i+1), frontend.Repeat, func(ctx context.Context) (Record, error) {
				return s.judgeCase(ctx, line)
			}})
		}
	}
	return tests
}

type repeatCase struct {
	program  string
	steps    int
	variable string
	outcome  string // "Ok VALUE" or "Err"
}

// parseCase reads the fields from the right, because a program may have commas of its own.
func parseCase(line string) (c repeatCase, ok bool) {
	fields := strings.Split(line, ",")
	n := len(fields)
	if n < 4 {
		return c, false
	}
	steps, err := strconv.Atoi(strings.TrimSpace(fields[n-3]))
	outcome := strings.Join(strings.Fields(strings.NewReplacer("(", " ", ")", " ").Replace(fields[n-1])), " ")
	c = repeatCase{strings.Join(fields[:n-3], ","), steps, strings.TrimSpace(fields[n-2]), outcome}
	return c, err == nil && 0 <= steps && steps <= math.MaxInt/10 && (outcome == "Err" || strings.HasPrefix(outcome, "Ok "))
}

func (s *Suite) judgeCase(ctx context.Context, line string) (Record, error) {
	c, ok := parseCase(line)
	if !ok {
		return Record{Report: "a case is `program,steps,variable,Ok VALUE` or `program,steps,variable,Err`\n" + Quoted(line)}, nil
	}
	file := &source.File{Name: "case", Text: c.program}
	w := watch(ctx, s.Timeout)
	defer w.stop()
	outcome, why, ended := c.run(w.ctx, file)
	if outcome != c.outcome || w.runaway() != "" {
		return Record{Report: fmt.Sprintf("%s must be %s, but is %s%s\n%s", c.variable, c.outcome, outcome, why, Quoted(c.program))}, nil
	}
	if !ended { // only the small-step machine can stop part-way
		return passed, nil
	}
	reference, mismatch := s.expect(ctx, file, frontend.Repeat)
	if mismatch != nil || s.Against == nil {
		return mismatch.record(), nil
	}
	acceptable := func(theirs Result) bool {
		// To the course, a variable with no value is an error like any other.
		return theirs.Agrees(reference) || c.outcome == "Err" && theirs.Failed && !theirs.Crashed && theirs.Runaway == "" && !reference.Failed
	}
	theirs, err := s.Against.check(ctx, s.job(c.program, frontend.Repeat, false), acceptable)
	if acceptable(theirs) {
		return passed, err
	}
	r := firstMismatch(reference, theirs).record()
	r.Program = c.program
	return r, err
}

// run allows for implementations that count steps differently: if the program
// ends or fails within ten times the steps, that counts, and otherwise the
// state after just that many.
func (c repeatCase) run(ctx context.Context, file *source.File) (outcome, why string, ended bool) {
	program, invalid := frontend.Parse(file, frontend.Repeat)
	if invalid != nil {
		return "Err", " (" + invalid.Error() + ")", true
	}
	config, stuck := smallstep.Start(program.Tree.(*repeat.Program))
	observe := func() string {
		if value, ok := config.Value(c.variable); ok {
			return fmt.Sprint("Ok ", value)
		}
		return "Err"
	}
	for steps := 0; stuck == nil && !config.Ended(); steps++ {
		if steps == c.steps {
			outcome = observe()
		}
		if steps == 10*c.steps {
			return outcome, fmt.Sprintf(" after %d steps", c.steps), false
		}
		if ctx.Err() != nil {
			return "unknown", ": the run " + string(Hang), false
		}
		_, stuck = config.Step()
	}
	if stuck != nil {
		return "Err", " (" + stuck.Fault.Message() + ")", true
	}
	return observe(), "", true
}
