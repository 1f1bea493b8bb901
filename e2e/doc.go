// Package e2e tests the real lpgo binary: its command line, a corpus of
// programs on every engine, the Go that it emits, and the manual.
//
// With LPGO_COURSE set to a folder of the courses' own tests, it runs those too.
package e2e
