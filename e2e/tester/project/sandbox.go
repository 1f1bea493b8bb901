package project

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"lpgo/codegen/process"
)

// A Sandbox runs commands in bubblewrap: with no network, with only the system's
// folders and their own in view, and with caps on memory and on files. The nil Sandbox runs them as they are.
type Sandbox struct {
	bwrap  string
	hidden []string // secret folders that lie inside those of the system
	sized  bool     // this bubblewrap can cap a tmpfs
}

// The caps on each process of a submission.
const (
	memoryMiB = 1024
	heapMiB   = memoryMiB / 2
	fileMiB   = 64
)

var systemFolders = []string{"/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/etc", "/nix/store"}

// NewSandbox returns one that keeps some paths out of view, with the home folder; or why there is none.
func NewSandbox(ctx context.Context, secrets ...string) (*Sandbox, error) {
	if runtime.GOOS != "linux" {
		return nil, errors.New("there is one only on Linux")
	}
	bwrap, err := exec.LookPath("bwrap")
	if err != nil {
		return nil, errors.New("bubblewrap is not installed")
	}
	usage, _ := process.Tree(ctx, bwrap, "--help").Said()
	s := &Sandbox{bwrap: bwrap, sized: strings.Contains(usage, "--size")}
	home, _ := os.UserHomeDir()
	for _, secret := range append(secrets, home) {
		if real, err := filepath.EvalSymlinks(secret); err == nil && secret != "" {
			real, _ = filepath.Abs(real)
			s.hidden = append(s.hidden, real)
		}
	}
	dir, err := os.MkdirTemp("", "lpgo-")
	if err != nil {
		return nil, err
	}
	defer os.Remove(dir)
	words := s.confine([]string{"true"}, dir, nil)
	if said, err := process.Tree(ctx, words[0], words[1:]...).Said(); err != nil {
		return nil, fmt.Errorf("bubblewrap does not work here (%s)", strings.TrimSpace(said))
	}
	return s, nil
}

// confine returns the words that run a command in a folder that it may write, with some more that it may read.
func (s *Sandbox) confine(words []string, dir string, readable []string) []string {
	if s == nil {
		return words
	}
	all := []string{s.bwrap, "--unshare-all", "--cap-drop", "ALL", "--die-with-parent", "--proc", "/proc", "--dev", "/dev"}
	for _, scratch := range []string{"/tmp", "/dev/shm"} {
		if s.sized {
			all = append(all, "--size", fmt.Sprint(fileMiB<<20))
		}
		all = append(all, "--tmpfs", scratch)
	}
	// A tool's folder is shown only if it is not itself a secret, as the home folder is for ~/bin/dune.
	visible := slices.DeleteFunc(slices.Concat(systemFolders, readable), func(folder string) bool {
		return folder == "" || folder == "/" || slices.Contains(s.hidden, folder)
	})
	for _, folder := range visible {
		all = append(all, "--ro-bind-try", folder, folder)
	}
	for _, secret := range s.hidden {
		if !slices.ContainsFunc(visible, func(folder string) bool { return strings.HasPrefix(secret, folder+"/") }) {
			continue
		} else if info, err := os.Stat(secret); err == nil && info.IsDir() {
			all = append(all, "--tmpfs", secret, "--remount-ro", secret)
		} else {
			all = append(all, "--ro-bind", "/dev/null", secret)
		}
	}
	caps := fmt.Sprintf(`ulimit -d %d && ulimit -f %d && exec "$@"`, memoryMiB<<10, fileMiB<<11)
	return slices.Concat(all, []string{
		"--bind", dir, dir, "--chdir", dir, "--remount-ro", "/dev", "--remount-ro", "/",
		"/usr/bin/env", "-i", "PATH=" + os.Getenv("PATH"), "HOME=/tmp", "LANG=C.UTF-8", "/bin/sh", "-c", caps, "sh",
	}, words)
}

// javaFlags keep a JVM within the cap on memory, so that it fails in words.
func (s *Sandbox) javaFlags() []string {
	if s == nil {
		return nil
	}
	return []string{fmt.Sprintf("-Xmx%dm", heapMiB)}
}
