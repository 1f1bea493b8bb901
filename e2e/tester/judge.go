package tester

import (
	"cmp"
	"regexp"
	"strings"
	"sync"

	"lpgo/frontend/source"
)

// patterns are compiled only by a run that needs them.
var patterns = sync.OnceValue(func() (p struct{ notice, trace *regexp.Regexp }) {
	p.notice = regexp.MustCompile(`(?m)^((NOTE: )?Picked up \w+: |\[\d+[.,]\d+s\]\[\w+ *\]\[[\w, ]+\] |(OpenJDK|Java HotSpot\(TM\)) .*VM warning: |Note: .* (uses|Recompile with) |WARNING: (Using incubator modules|package \S+ not in |Unknown module: )).*\n?`)
	p.trace = regexp.MustCompile(`(?m)^(\s+at \S+\(.*\)|Exception in thread .*|Unexpected error\.|Traceback \(most recent call last\):|goroutine \d+ .*:|Unhandled exception\. .*|thread '.*'.* panicked at .*)\s*$`)
	return p
})

// Judged returns the result of a process. The courses' interpreters exit 0 after
// an error, so anything on standard error is a failure. The JVM's own notices, on either stream, do not count.
func Judged(stdout, stderr string, succeeded, crashed bool, status string) Result {
	stderr = strings.TrimSpace(patterns().notice.ReplaceAllString(source.UnixLines(stderr), ""))
	r := Result{Output: patterns().notice.ReplaceAllString(stdout, ""), Failed: !succeeded || stderr != "", said: stderr}
	if !r.Failed {
		return r
	}
	first, _, _ := strings.Cut(stderr, "\n")
	r.Error, r.Crashed = cmp.Or(first, status), crashed || patterns().trace.MatchString(stderr)
	for _, kind := range []source.Kind{source.Syntax, source.Static, source.Dynamic} {
		if strings.HasPrefix(strings.ToLower(first), string(kind)+" error") {
			r.Kind = kind
		}
	}
	return r
}

// likelyCause explains why a command gives a result on the simplest program, which must print want.
func (c Command) likelyCause(got Result, want string) string {
	says := func(phrases ...string) bool {
		for _, phrase := range phrases {
			if strings.Contains(strings.ToLower(got.said+got.Output), phrase) {
				return true
			}
		}
		return false
	}
	switch {
	case says("could not find or load main class", "classnotfoundexception", "noclassdeffounderror", "unable to access jarfile", "main method not found"):
		return "Java cannot find the class: give its folder with -cp, and its package, as in `java -cp bin project.Main`."
	case says("unsupportedclassversionerror"):
		return "The classes were compiled by a newer Java than the one that runs them."
	case !c.takesFile() && (got.Runaway != "" || says("usage", "missing", "argument", "no input", "no file", "indexoutofbounds") || got.Output == "" && !got.Failed):
		return "It may want a file: put {} where the file's name goes. With no {}, the program is on standard input."
	case says("option", "flag", "usage", "argument", "no such file", "filenotfound", "cannot find the file"):
		return "It may not know a flag: vectors, dicts, sets and matrices take `-i {}`, and lists takes just {}."
	case strings.Contains(lines(got.Output), want) && got.Failed && !got.Crashed:
		return "It writes extra text to standard error, which counts as a failure: remove that."
	case strings.Contains(lines(got.Output), want):
		return "It prints extra output: it must print only the program's, with no prompt, banner or trace."
	case got.Output == "" && (!got.Failed || got.Kind == source.Syntax):
		return "It may not have read the program: check the flag before {}, which is `-i` in most courses."
	}
	return "It must print only the program's output. {} stands for the file; without it the program is on standard input."
}
