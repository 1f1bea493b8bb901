package gobuild

import (
	"io/fs"
	"testing"
)

func TestAChangeToABusyFileIsTriedAgain(t *testing.T) {
	for failures, want := range map[int]error{3: nil, 1000: fs.ErrPermission} {
		got := patiently(func() error {
			if failures--; failures >= 0 {
				return fs.ErrPermission
			}
			return nil
		})
		if got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
