package tester

import (
	"errors"
	"os"

	"lpgo/frontend/source"
)

// ReadFile reads a text file, however it was saved.
func ReadFile(path string) (*source.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, source.Unreadable(path, err)
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, source.Unreadable(path, errors.New("it is a folder (a directory), not a file"))
	}
	return source.Read(path, file)
}
