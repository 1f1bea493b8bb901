package process

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A group is a job object. Windows ends all its processes when its last handle
// closes, as it does when lpgo ends in any way.
type group struct {
	lock sync.Mutex
	job  windows.Handle
}

var resumeProcess = windows.NewLazySystemDLL("ntdll.dll").NewProc("NtResumeProcess")

// prepare finds the program as cmd.exe would, in the current folder too.
func (p *Process) prepare(args []string) {
	p.SysProcAttr.CreationFlags |= windows.CREATE_SUSPENDED // so that it starts nothing outside the job
	if errors.Is(p.Err, exec.ErrDot) {
		p.Path, p.Err = filepath.Abs(p.Path)
	}
	if extension := strings.ToLower(filepath.Ext(p.Path)); p.Err == nil && (extension == ".bat" || extension == ".cmd") {
		p.throughShell(append([]string{filepath.Clean(p.Path)}, args...))
	}
}

// throughShell has cmd.exe run a batch file. A word that means anything to it
// goes in quotes, by way of a variable, since it would expand % even in quotes.
func (p *Process) throughShell(words []string) {
	p.Env = os.Environ()
	for i, word := range words {
		if word == "" || strings.ContainsAny(word, " \t&|<>^()%!,;=\"") {
			p.Env = append(p.Env, fmt.Sprintf(`LPGO_WORD_%d="%s"`, i, strings.ReplaceAll(word, `"`, `""`)))
			words[i] = fmt.Sprintf("%%LPGO_WORD_%d%%", i)
		}
	}
	p.Path = cmp.Or(os.Getenv("ComSpec"), filepath.Join(os.Getenv("SystemRoot"), "System32", "cmd.exe"))
	p.SysProcAttr.CmdLine = `cmd.exe /d /v:off /s /c "` + strings.Join(words, " ") + `"`
}

func (p *Process) lead() {}

func (p *Process) adopt() error {
	p.lock.Lock()
	var failure error
	err := p.Process.WithHandle(func(handle uintptr) {
		if p.job, failure = newJob(); failure == nil {
			failure = windows.AssignProcessToJobObject(p.job, windows.Handle(handle))
		}
		if status, _, _ := resumeProcess.Call(handle); status != 0 {
			failure = windows.NTStatus(status)
		}
	})
	p.lock.Unlock()
	if err = cmp.Or(err, failure); err != nil {
		_ = p.Process.Kill()
		_ = p.Wait()
	}
	return err
}

func newJob() (windows.Handle, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return 0, err
	}
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation, uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	return job, err
}

func (p *Process) kill() error {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.job == 0 {
		return p.Process.Kill()
	}
	return windows.TerminateJobObject(p.job, 1)
}

func (p *Process) release() {
	_ = p.kill() // it may have left nothing
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.job != 0 {
		_ = windows.CloseHandle(p.job)
		p.job = 0
	}
}

// Crashed reports whether an exception, such as an access violation, ended the process.
func (p *Process) Crashed() bool { return uint32(p.ProcessState.ExitCode())>>28 == 0xc }
