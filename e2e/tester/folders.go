package tester

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/source"
)

// An ending is how a run must end: with a kind of error, or one of these.
type ending = source.Kind

const (
	succeeds ending = ""
	fails    ending = "any"
	unstated ending = "unstated"
)

// A demand is what a folder says must happen to its programs. One whose name
// ends in -ntc repeats those of its namesake.
type demand struct{ checked, unchecked ending }

var demands = map[string]demand{
	"success":                {succeeds, succeeds},
	"correct":                {succeeds, succeeds},
	"syntax":                 {source.Syntax, source.Syntax},
	"static-semantics":       {source.Static, source.Dynamic},
	"static-semantics-only":  {source.Static, succeeds},
	"dynamic-semantics":      {source.Dynamic, source.Dynamic},
	"dynamic-semantics-only": {source.Dynamic, source.Dynamic},
	"failure":                {fails, unstated},
}

// situate returns the demand of the nearest folder above a file that has one,
// the root of the suite that this folder belongs to, and its name. Both are "" if there is none.
func situate(path string) (d demand, root, folder string) {
	dir, _ := filepath.Abs(filepath.Dir(path))
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if d, known := demands[strings.TrimSuffix(strings.ToLower(filepath.Base(dir)), "-ntc")]; known {
			if root = filepath.Dir(dir); strings.EqualFold(filepath.Base(root), "failure") {
				root = filepath.Dir(root)
			}
			return d, root, strings.ToLower(filepath.Base(dir))
		}
	}
	return demand{unstated, unstated}, "", ""
}

// isCaseFile recognises the file of one-line cases that the Repeat course uses.
func isCaseFile(path string) bool { return filepath.Base(path) == "tests" }

// filesUnder returns a file itself, or the programs and case files in a folder.
func filesUnder(path string) (files []string, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, source.Unreadable(path, err)
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	// The separator makes the walk follow path if it is a link.
	err = filepath.WalkDir(filepath.Clean(path)+string(filepath.Separator), func(found string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return source.Unreadable(found, err)
		case strings.HasPrefix(entry.Name(), ".") && filepath.Clean(found) != filepath.Clean(path):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case !entry.IsDir() && (isCaseFile(found) || frontend.OfFile(found) != nil || strings.EqualFold(filepath.Ext(found), ".txt")):
			files = append(files, found)
		}
		return nil
	})
	return files, err
}

// languageOfSuite returns the language that accepts most of the programs that
// must succeed. The programs that must at least parse break ties, and then each
// one's own guess. It returns nil if no program gives a clue.
func languageOfSuite(root string) (best *frontend.Language) {
	const accepted, parsed, guessed = 1 << 40, 1 << 20, 1
	votes := map[*frontend.Language]int64{}
	for _, name := range []string{"success", "correct", "failure"} {
		paths, _ := filesUnder(filepath.Join(root, name))
		for _, path := range paths {
			d, _, _ := situate(path)
			file, err := ReadFile(path)
			if err != nil || d.checked == source.Syntax {
				continue
			}
			for _, language := range frontend.Languages {
				switch _, invalid := frontend.Load(file, language, frontend.Checked); {
				case invalid == nil && d.checked == succeeds:
					votes[language] += accepted
				case invalid == nil || invalid.Kind != source.Syntax:
					votes[language] += parsed
				}
			}
			program, _ := frontend.Parse(file, nil)
			votes[program.Language] += guessed
		}
	}
	for _, language := range frontend.Languages {
		if votes[language] > votes[best] {
			best = language
		}
	}
	return best
}
