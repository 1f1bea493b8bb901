package project

import (
	"bufio"
	"context"
	_ "embed"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"lpgo/codegen/process"
	"lpgo/e2e/tester"
)

//go:embed harness/Warm.java
var warmSource string

// warmJVMs run many programs each, through the harness. One that is in any doubt is
// killed, and its job is left to a JVM of its own.
type warmJVMs struct {
	launch  *launch
	java    []string
	confine func(words []string, dir string) []string

	lock  sync.Mutex
	idle  []*jvm
	unfit bool // the project does what the harness cannot keep apart
}

type jvm struct {
	kill     func()
	dir      string
	requests io.Writer
	replies  *bufio.Reader
}

// The first number of a reply. Warm.java has the same.
const (
	ran   = 0x6c70676f
	unfit = ran + 1
)

var errUnfit = errors.New("unfit for a warm JVM")

func (w *warmJVMs) run(ctx context.Context, job tester.Job) (tester.Result, bool) {
	j, err := w.take(ctx)
	if err != nil {
		return tester.Result{}, false
	}
	limited, stop := tester.WithTimeLimit(ctx, job.Timeout)
	defer stop()
	disarm := context.AfterFunc(limited, j.kill)
	result, err := j.run(job, w.launch.flags)
	if isAlive := disarm(); !isAlive || err != nil {
		j.kill()
		w.giveBack(nil, err)
		return tester.Result{Runaway: tester.Hang}, !isAlive
	}
	w.giveBack(j, nil)
	return result, true
}

func (w *warmJVMs) take(ctx context.Context) (*jvm, error) {
	w.lock.Lock()
	if last := len(w.idle) - 1; w.unfit || last >= 0 {
		defer w.lock.Unlock()
		if w.unfit {
			return nil, errUnfit
		}
		j := w.idle[last]
		w.idle = w.idle[:last]
		return j, nil
	}
	w.lock.Unlock()
	j, err := w.start(ctx)
	if err != nil && ctx.Err() == nil {
		w.giveBack(nil, errUnfit)
	}
	return j, err
}

func (w *warmJVMs) giveBack(j *jvm, err error) {
	w.lock.Lock()
	defer w.lock.Unlock()
	if w.unfit = w.unfit || err == errUnfit; j != nil {
		w.idle = append(w.idle, j)
	}
}

// stop may be called on nil, and only when no job is running.
func (w *warmJVMs) stop() {
	for w != nil && len(w.idle) > 0 {
		w.idle[0].kill()
		w.idle = w.idle[1:]
	}
}

// start returns a JVM that is ready, so that its start-up counts against no job.
func (w *warmJVMs) start(ctx context.Context) (j *jvm, err error) {
	j = &jvm{}
	if j.dir, err = os.MkdirTemp("", "lpgo-"); err != nil {
		return nil, err
	}
	// The classes are verified when a JVM of their own runs them, as it does before any failure is reported.
	flags := []string{"-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote", "-XX:-OmitStackTraceInFastThrow", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-cp", w.launch.classes}
	words := w.confine(slices.Concat(w.java, flags, []string{"lpgo.Warm", w.launch.classes, w.launch.main}), j.dir)
	alive, end := context.WithCancel(context.WithoutCancel(ctx))
	cmd := process.Tree(alive, words[0], words[1:]...)
	cmd.Dir = j.dir
	requests, errIn := cmd.StdinPipe()
	replies, errOut := cmd.StdoutPipe()
	j.requests, j.replies = requests, bufio.NewReader(replies)
	j.kill = sync.OnceFunc(func() {
		if end(); cmd.Process != nil {
			_ = cmd.Wait() // it was killed
		}
		_ = os.RemoveAll(j.dir)
	})
	if err = errors.Join(errIn, errOut); err == nil {
		err = cmd.Start()
	}
	if err == nil {
		limited, stop := tester.WithTimeLimit(ctx, patience)
		defer stop()
		defer context.AfterFunc(limited, j.kill)()
		err = j.expectRan()
	}
	if err != nil {
		j.kill()
		return nil, err
	}
	return j, nil
}

func (j *jvm) run(job tester.Job, flags []string) (tester.Result, error) {
	path := filepath.Join(j.dir, job.FileName())
	args, input := job.Arguments(flags, path)
	request := binary.BigEndian.AppendUint32(nil, uint32(len(args)))
	for _, part := range append([]string{path, string(job.Program), string(input)}, args...) {
		request = append(binary.BigEndian.AppendUint32(request, uint32(len(part))), part...)
	}
	if _, err := j.requests.Write(request); err != nil {
		return tester.Result{}, err
	}
	if err := j.expectRan(); err != nil {
		return tester.Result{}, err
	}
	var reply struct{ Status, Stdout, Stderr uint32 }
	if err := binary.Read(j.replies, binary.BigEndian, &reply); err != nil {
		return tester.Result{}, err
	}
	said := make([]byte, min(uint64(reply.Stdout)+uint64(reply.Stderr), 4<<20))
	if _, err := io.ReadFull(j.replies, said); err != nil || len(said) < int(reply.Stdout) {
		return tester.Result{}, errors.Join(err, io.ErrUnexpectedEOF)
	}
	status := uint8(reply.Status)
	return tester.Judged(string(said[:reply.Stdout]), string(said[reply.Stdout:]), status == 0, false, fmt.Sprint("exit status ", status)), nil
}

func (j *jvm) expectRan() error {
	var first uint32
	switch err := binary.Read(j.replies, binary.BigEndian, &first); {
	case first == unfit:
		return errUnfit
	case first != ran:
		return errors.Join(err, io.ErrUnexpectedEOF)
	}
	return nil
}
