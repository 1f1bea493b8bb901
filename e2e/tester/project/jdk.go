package project

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// A jdk is the Java that builds and runs projects.
type jdk struct {
	java, javac string
	home        string
	version     int // 0 if it does not say
}

// quickStart makes a short run of the JVM shorter, and changes no result.
var quickStart = []string{"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"}

// findJDK takes that of JAVA_HOME, or else that of the javac on the PATH.
func findJDK() (j jdk, err error) {
	const oldest = 17
	if home := os.Getenv("JAVA_HOME"); home != "" {
		if j.javac, err = exec.LookPath(filepath.Join(home, "bin", "javac")); err != nil {
			return j, fmt.Errorf("JAVA_HOME is %s, which has no bin/javac: set it to a JDK, or unset it", home)
		}
	} else if j.javac, err = exec.LookPath("javac"); err != nil {
		return j, fmt.Errorf("a Java project needs a JDK, %d or newer: there is no javac on the PATH, and JAVA_HOME is not set", oldest)
	}
	if real, err := filepath.EvalSymlinks(j.javac); err == nil {
		j.javac, _ = filepath.Abs(real)
	}
	j.home = filepath.Dir(filepath.Dir(j.javac))
	if j.java, err = exec.LookPath(filepath.Join(j.home, "bin", "java")); err != nil {
		j.java = "java" // javac is a wrapper, as some installers make
	}
	release, _ := os.ReadFile(filepath.Join(j.home, "release"))
	if found := regexp.MustCompile(`JAVA_VERSION="(?:1\.)?(\d+)`).FindSubmatch(release); found != nil {
		if j.version, _ = strconv.Atoi(string(found[1])); j.version < oldest {
			return j, fmt.Errorf("a Java project needs JDK %d or newer, but %s is JDK %d: set JAVA_HOME to a newer one", oldest, j.home, j.version)
		}
	}
	return j, nil
}

func (j jdk) String() string { return strings.TrimSuffix(fmt.Sprint("JDK ", j.version), " 0") }

// novelties are what javac says of the things that came after Java 17, with the version that has each.
var novelties = []struct {
	sign    string
	version int
}{
	{`method (namedGroups|hasMatch)\(`, 20},
	{`method (getFirst|getLast|removeFirst|removeLast|addFirst|addLast|reversed|firstEntry|lastEntry|sequencedKeySet)\(.*\n.*location: .*\b(List|ArrayList|LinkedHash\w+|Sorted\w+)\b|class Sequenced\w+`, 21},
	{`(patterns in switch|null in switch|record patterns|deconstruction patterns)`, 21},
	{`unnamed variables|'_' is a keyword`, 22},
	{`variable IO\b|(unnamed|implicitly declared) classes|module imports|flexible constructors`, 25},
}

// shortfall returns a sentence on the JDK that some errors call for, or "" if this one will do.
func (j jdk) shortfall(complaints string) string {
	needed := 0
	for _, novelty := range novelties {
		if regexp.MustCompile(novelty.sign).MatchString(complaints) {
			needed = max(needed, novelty.version)
		}
	}
	if needed <= j.version {
		return ""
	}
	return fmt.Sprintf("it needs JDK %d or newer, and this is %s; set JAVA_HOME to one.\n", needed, j)
}
