// Package grade tests a whole class's projects, and writes the grades, a report and each student's feedback.
package grade

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"lpgo/e2e/tester"
	"lpgo/e2e/tester/project"
	"lpgo/frontend"
)

// Graded is the status of a submission that ran. Any other has the stage at which it failed.
const Graded = "graded"

// A Mark is what became of one submission. docs/grading.md describes its JSON.
type Mark struct {
	Submission string          `json:"submission"`
	Status     string          `json:"status"`
	Score      float64         `json:"score"`
	Detail     string          `json:"detail"` // how it was run, or why it was not
	Records    []tester.Record `json:"records"`
}

// A Class is submissions, and how to test them.
type Class struct {
	Submissions []project.Submission
	Language    *frontend.Language
	Tests       string // a folder of them; "" for the language's rules
	Seed        uint64
	Timeout     time.Duration
	Parallel    int
	Sandbox     *project.Sandbox
	Ledger      *Ledger
	Progress    func(done int, mark Mark)
}

// Grade returns the marks in the order of the submissions. It fails only if the machine or the tests do.
func (c *Class) Grade(ctx context.Context) ([]Mark, error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	marks, slots, done := make([]Mark, len(c.Submissions)), make(chan struct{}, c.Parallel), 0
	var lock sync.Mutex
	var running sync.WaitGroup
	for i, s := range c.Submissions {
		slots <- struct{}{}
		running.Go(func() {
			defer func() { <-slots }()
			mark, err := c.mark(ctx, s)
			if err != nil {
				stop(err)
				return
			}
			lock.Lock()
			defer lock.Unlock()
			marks[i], done = mark, done+1
			c.Progress(done, mark)
		})
	}
	running.Wait()
	return marks, context.Cause(ctx)
}

func (c *Class) mark(ctx context.Context, s project.Submission) (mark Mark, err error) {
	if ctx.Err() != nil {
		return mark, ctx.Err()
	}
	files, err := s.Read()
	if err != nil {
		return failed(s, project.Unbuilt, err), nil
	}
	key := c.Ledger.key(s.Name, files)
	if mark, known := c.Ledger.recall(key); known {
		return mark, nil
	}
	mark, err = c.test(ctx, s, files)
	if _, isOwn := errors.AsType[*project.Failure](err); isOwn && ctx.Err() == nil {
		// It is not remembered: another JDK may build it, and trying again costs little.
		return failed(s, project.Unbuilt, err), nil
	} else if _, isBroken := errors.AsType[tester.BrokenCommand](err); isBroken && ctx.Err() == nil {
		return failed(s, project.Unstarted, err), nil
	} else if err != nil {
		return mark, err
	}
	return mark, c.Ledger.remember(key, mark)
}

func failed(s project.Submission, stage project.Stage, err error) Mark {
	cause := err.Error()
	if failure, ok := errors.AsType[*project.Failure](err); ok {
		stage, cause = failure.Stage, failure.Cause
	}
	return Mark{Submission: s.Name, Status: string(stage), Detail: cause, Records: []tester.Record{}}
}

func (c *Class) test(ctx context.Context, s project.Submission, files project.Files) (mark Mark, err error) {
	defer func() {
		if problem := recover(); problem != nil {
			err = &project.Failure{Stage: project.Unstarted, Cause: fmt.Sprint("internal error of lpgo: ", problem)}
		}
	}()
	p, err := project.Open(ctx, files, project.Options{Language: c.Language, Timeout: c.Timeout, Sandbox: c.Sandbox})
	if err != nil {
		return mark, err
	}
	defer p.Close()
	mark = Mark{Submission: s.Name, Status: Graded, Detail: p.Chosen}
	options := tester.Options{
		Engines: tester.Engines{Timeout: c.Timeout}, Against: &p.Subject, Parallel: max(1, c.Parallel/len(c.Submissions)), Progress: func(string) {},
	}
	if c.Tests == "" {
		mark.Records, err = options.RunRules(ctx, c.Language, c.Seed)
	} else {
		suite := tester.Suite{Options: options, Language: c.Language}
		err = suite.Run(ctx, []string{c.Tests}, func(r tester.Record) { mark.Records = append(mark.Records, r) })
	}
	total := tester.Tally{}
	for _, t := range tester.Tallies(mark.Records) {
		total.Passed, total.All = total.Passed+t.Passed, total.All+t.All
	}
	mark.Score = scoreOf(total)
	return mark, err
}

// scoreOf rounds down to a tenth, so that only a submission with no failure has 100.
func scoreOf(t tester.Tally) float64 { return float64(1000*t.Passed/max(t.All, 1)) / 10 }
