package rt

import (
	"cmp"
	"os"
	"runtime"
	"strconv"
	"strings"
)

// stdout is where a compiled program prints.
var stdout *Output

// Print prints a value on a line of its own.
func Print[T any](value T) { WriteLine(stdout, value) }

// PrintGlobal prints a line of a Repeat program's final state.
func PrintGlobal[T any](name string, value T) { WriteGlobal(stdout, name, value) }

// Main runs a compiled program: it reads the command line, sets up the output,
// and turns a fault into a report and exit status 1.
func Main(program func(), source *Source) {
	Supervise()
	ignoreClosedPipes()
	CollectLessOften(6 << 20)
	path, skip := parseArguments(os.Args[1:])
	file := os.Stdout
	if path != "" {
		file = openOutput(path)
	}
	stdout = NewOutput(file, IsInteractive(file)).Skip(skip)
	stop := func(fault Fault) {
		exitIfUnwritten(stdout.SendLines())
		exit(1, source.report(fault, Site{}))
	}
	if err := WatchMemory(func() { stop(OutOfMemory) }); err != nil {
		exit(2, err.Error()+"\n")
	}
	if runtime.MemProfileRate = 0; source.Widest > 0 {
		watchAppends(source.Widest, stop)
	}
	go func() { exitIfUnwritten(stdout.KeepSending()) }()
	go sendLinesWhenStopped(stdout)

	defer func() {
		switch failure := recover().(type) {
		case nil:
			exitIfUnwritten(stdout.Flush())
			exitIfUnwritten(file.Close())
		case WriteError:
			exitIfUnwritten(failure.Err)
		case Fault:
			exitIfUnwritten(stdout.Flush())
			exit(1, source.report(failure, source.failingSite()))
		case runtime.Error:
			fault, site := faultOf(failure, source.Language), source.failingSite()
			if fault == nil || site == (Site{}) {
				panic(failure)
			}
			exitIfUnwritten(stdout.Flush())
			exit(1, source.report(fault, site))
		default:
			panic(failure)
		}
	}()
	program()
}

func parseArguments(args []string) (path string, skip int64) {
	const usage = "This program was compiled by lpgo. Its one option is -o FILE, to print to FILE.\n"
	for len(args) > 0 {
		flag, value, joined := strings.Cut(args[0], "=")
		args = args[1:]
		if !joined && len(args) > 0 {
			value, args = args[0], args[1:]
		}
		var err error
		switch flag {
		case "-o", "--o":
			path = value
		case "-skip": // how lpgo hands over from its interpreter
			skip, err = strconv.ParseInt(value, 10, 64)
		case "-h", "-help", "--help":
			exit(0, usage)
		default:
			exit(2, "unknown argument "+Printable(flag)+"\n"+usage)
		}
		if value == "" || err != nil || skip < 0 {
			exit(2, flag+" needs a value\n"+usage)
		}
	}
	return path, skip
}

func openOutput(path string) *os.File {
	if self, err := os.Executable(); err == nil && sameFile(self, path) {
		exit(2, "-o names the program itself\n")
	}
	file, err := CreateOutput(path)
	if err != nil {
		exit(1, err.Error()+"\n")
	}
	return file
}

func exitIfUnwritten(err error) {
	if IsClosedPipe(err) {
		os.Exit(0)
	}
	if err != nil {
		exit(1, WriteError{err}.Error()+"\n")
	}
}

func exit(status int, message string) {
	os.Stderr.WriteString(message)
	os.Exit(status)
}

// failingSite finds the place of the fault that is being recovered, from the
// innermost line of main.go on the stack. So the generated code needs no
// position arguments, and a run that does not fail pays nothing for them.
func (s *Source) failingSite() Site {
	var callers [64]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers[:])])
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if !strings.HasSuffix(frame.File, "/main.go") {
			continue
		}
		for _, site := range s.Sites {
			if int(site.GoLine) == frame.Line {
				return site
			}
		}
	}
	return Site{}
}

// report describes a fault at a site. The zero Site stands for an unknown place.
func (s *Source) report(fault Fault, site Site) string {
	report := DynamicError + fault.Message() + "\n"
	if site.End > 0 {
		report += s.Excerpt(int(site.Start), int(site.End))
	}
	if help := cmp.Or(s.Hints[fault.Message()], Explain(fault)); help != "" {
		report += "help: " + help + "\n"
	}
	return report
}
