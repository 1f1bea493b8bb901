package project

import (
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"lpgo/frontend/source"
)

// A Submission is one project of a class.
type Submission struct {
	Name string
	Read func() (Files, error)
}

// Class returns the submissions in a folder or a zip: one for each folder or file at its top.
// They can be read until done is called.
func Class(location string) (all []Submission, done func(), err error) {
	file, err := os.Open(location)
	if err != nil {
		return nil, nil, source.Unreadable(location, err)
	}
	done = func() { file.Close() }
	if info, _ := file.Stat(); info != nil && !info.IsDir() {
		all, err = zippedClass(location, file, info.Size())
	} else {
		all, err = classInFolder(location)
	}
	if err == nil && len(all) == 0 {
		err = fmt.Errorf("found no submission in %s: each is a folder or a zip", location)
	}
	if err != nil {
		done()
		return nil, nil, err
	}
	giveNames(all)
	return all, done, nil
}

// isSubmission takes every archive, so that one which lpgo cannot open still gets a row.
func isSubmission(name string) bool {
	return slices.Contains([]string{".zip", ".rar", ".7z", ".tar", ".gz", ".tgz"}, strings.ToLower(path.Ext(name)))
}

func classInFolder(dir string) (all []Submission, err error) {
	found, err := os.ReadDir(dir)
	if err != nil {
		return nil, source.Unreadable(dir, err)
	}
	for _, each := range found {
		location := filepath.Join(dir, each.Name())
		if info, err := os.Stat(location); !isClutter(each.Name()) && (isSubmission(each.Name()) || err == nil && info.IsDir()) {
			all = append(all, Submission{each.Name(), func() (Files, error) { return Read(location) }})
		}
	}
	return all, nil
}

func zippedClass(location string, file *os.File, size int64) (all []Submission, err error) {
	entries, err := zipEntries(location, file, size)
	if failure, ok := err.(*Failure); ok {
		return nil, fmt.Errorf("%s", failure.Cause)
	}
	byTop := groupByTop(entries)
	if tops := slices.Collect(maps.Keys(byTop)); len(tops) == 1 && !isSubmission(tops[0]) && !moodleSuffix().MatchString(tops[0]) {
		byTop = groupByTop(byTop[tops[0]]) // the folder of the class was zipped, and not its contents
	}
	for _, top := range slices.Sorted(maps.Keys(byTop)) {
		all = append(all, Submission{top, func() (Files, error) { return gather(byTop[top]) }})
	}
	return all, nil
}

func groupByTop(entries []entry) map[string][]entry {
	byTop := map[string][]entry{}
	for _, e := range entries {
		top, rest, isInFolder := strings.Cut(e.name, "/")
		if !isClutter(e.name) && (isInFolder || isSubmission(top)) {
			if isInFolder {
				e.name = rest
			}
			byTop[top] = append(byTop[top], e)
		}
	}
	return byTop
}

// Moodle names a submission for its student and a number, then this, and sometimes the file.
func moodleSuffix() *regexp.Regexp { return regexp.MustCompile(`_assignsubmission_file.*`) }

// giveNames shortens each name, unless two would then be the same.
func giveNames(all []Submission) {
	suffix, uses := moodleSuffix(), map[string]int{}
	short := func(name string) string {
		if name = suffix.ReplaceAllString(name, ""); isZip(name) {
			return name[:len(name)-len(".zip")]
		}
		return name
	}
	for _, s := range all {
		uses[short(s.Name)]++
	}
	for i, s := range all {
		if uses[short(s.Name)] == 1 {
			all[i].Name = short(s.Name)
		}
	}
}
