package project

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"lpgo/frontend"
	"lpgo/frontend/source"
)

// A unit is a Java source file, as far as a few patterns can read it.
type unit struct {
	path, text string
	pkg        string
	code       string          // the text without its comments and literals
	words      map[string]bool // in the code
	types      []string        // that it declares at its top level
	main       string          // its class with a main method, in full; or ""
}

var javaPatterns = sync.OnceValue(func() (p struct{ noise, pkg, word, structure *regexp.Regexp }) {
	p.noise = regexp.MustCompile(`(?s)//[^\n]*|/\*.*?\*/|""".*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`)
	p.pkg = regexp.MustCompile(`\bpackage\s+([\pL\w.$]+)\s*;`)
	p.word = regexp.MustCompile(`[\pL_$][\pL\w$]*`)
	p.structure = regexp.MustCompile(`[{}]|(?:^|[^.\w])(?:class|interface|enum|record)\s+([\pL_$][\pL\w$]*)|\bvoid\s+main\s*\(`)
	return p
})

// javaUnits leaves out what describes a module or a package, since the classes are built as a plain class path.
func javaUnits(files Files) (units []*unit) {
	for _, name := range files.withExtension(".java") {
		if text, err := source.Decode(files[name]); err == nil && !strings.HasSuffix(name, "-info.java") {
			units = append(units, unitOf(name, text))
		}
	}
	return units
}

func unitOf(name, text string) *unit {
	patterns := javaPatterns()
	u := &unit{path: name, text: text, code: patterns.noise.ReplaceAllString(text, " "), words: map[string]bool{}}
	if found := patterns.pkg.FindStringSubmatch(u.code); found != nil {
		u.pkg = found[1]
	}
	for _, word := range patterns.word.FindAllString(u.code, -1) {
		u.words[word] = true
	}
	depth, current := 0, strings.TrimSuffix(path.Base(name), ".java")
	for _, found := range patterns.structure.FindAllStringSubmatch(u.code, -1) {
		switch {
		case found[1] != "":
			if depth += strings.Count(found[0], "{") - strings.Count(found[0], "}"); depth == 0 {
				current, u.types = found[1], append(u.types, found[1])
			}
		case found[0] == "{":
			depth++
		case found[0] == "}":
			depth--
		case depth <= 1:
			u.main = cmp.Or(u.main, u.qualified(current))
		}
	}
	return u
}

func (u *unit) qualified(name string) string { return strings.TrimPrefix(u.pkg+"."+name, ".") }

// nearness counts the folders that two units share, and then prefers the one that is less deep.
func (u *unit) nearness(other *unit) int {
	a, b := strings.Split(path.Dir(u.path), "/"), strings.Split(path.Dir(other.path), "/")
	shared := 0
	for shared < min(len(a), len(b)) && a[shared] == b[shared] {
		shared++
	}
	return 1000*shared - len(b)
}

// closure returns the units that u needs, and u first. So tests, and other programs in the same
// repository, are not compiled. Of two units that declare one type, the nearer to u counts.
func (u *unit) closure(all []*unit) []*unit {
	nearest := slices.SortedStableFunc(slices.Values(all), func(a, b *unit) int { return u.nearness(b) - u.nearness(a) })
	declarer := map[string]*unit{}
	for _, other := range append([]*unit{u}, nearest...) {
		for _, name := range other.types {
			declarer[other.qualified(name)] = cmp.Or(declarer[other.qualified(name)], other)
		}
	}
	needed, has := []*unit{u}, map[*unit]bool{u: true}
	for i := 0; i < len(needed); i++ {
		user := needed[i]
		for _, other := range nearest {
			isUsed := func(name string) bool {
				return user.words[name] && declarer[other.qualified(name)] == other && (user.pkg == other.pkg ||
					other.pkg != "" && (strings.Contains(user.code, other.qualified(name)) || strings.Contains(user.code, other.pkg+".*")))
			}
			if !has[other] && slices.ContainsFunc(other.types, isUsed) {
				needed, has[other] = append(needed, other), true
			}
		}
	}
	return needed
}

// promise says how much a program looks like a course's finished interpreter, in a language that may be nil.
func promise(program []*unit, language *frontend.Language) (score int) {
	for sign, weight := range map[string]int{`"-ntc"`: 40, "Syntax error": 20, `"-o"`: 20, `"-i"`: 10} {
		if strings.Contains(program[0].text, sign) {
			score += weight
		}
	}
	return score + 50*min(1, classesFor(program, language)) + min(len(program), 100)
}

// classesFor counts the files that are named for a dialect's collection.
func classesFor(program []*unit, language *frontend.Language) (count int) {
	if language == nil || language.Dialect == nil {
		return 0
	}
	stem := language.Name[:min(len(language.Name)-1, 5)]
	for _, u := range program {
		if strings.Contains(path.Base(u.path), strings.ToUpper(stem[:1])+stem[1:]) {
			count++
		}
	}
	return count
}
