package rt

import (
	"errors"
	"os"
	"runtime"
	"syscall"
)

// IsInteractive reports whether someone may be watching file as it is written.
func IsInteractive(file *os.File) bool {
	info, err := file.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || runtime.GOOS == "windows" || !os.SameFile(info, null)
}

// IsClosedPipe reports whether err says that the reader of a pipe has left.
func IsClosedPipe(err error) bool { return isClosedPipeOn(runtime.GOOS, err) }

func isClosedPipeOn(system string, err error) bool {
	const brokenPipe, pipeClosing, noReader = syscall.Errno(109), syscall.Errno(232), syscall.Errno(233)
	if system == "windows" {
		return errors.Is(err, brokenPipe) || errors.Is(err, pipeClosing) || errors.Is(err, noReader)
	}
	return errors.Is(err, syscall.EPIPE)
}

// CreateOutput opens a file for a program to print to.
func CreateOutput(path string) (*os.File, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return nil, errors.New("cannot write " + Printable(path) + ": " + Cause(err).Error())
	}
	return file, nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// Cause strips the system call and the path from a file error.
func Cause(err error) error {
	var pathError *os.PathError
	if errors.As(err, &pathError) {
		return pathError.Err
	}
	return err
}
