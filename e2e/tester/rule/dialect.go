package rule

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// A deriver finds a dialect's rules by trying its forms on samples, with lpgo as the judge.
type deriver struct {
	*frontend.Language
	rules
	samples []string // small values, each an atom
	kinds   map[string]lpo.Kind
	ofOp    map[*lpo.Op]*form
}

// A form is an operator or a statement.
type form struct {
	name      string
	spelling  string // with _ for each operand
	statement bool
	typed     [][]string // the operands on which it is well typed; first those on which it runs
}

// A book's section of this name lists values of its collections, instead of a rule.
const samplesSection = "samples"

func ofDialect(language *frontend.Language) []Rule {
	d := &deriver{Language: language, kinds: map[string]lpo.Kind{}, ofOp: map[*lpo.Op]*form{}}
	written := slices.Concat(read("core"), read(language.Name))
	for _, r := range written {
		if r.Name == samplesSection {
			for _, sample := range r.Programs {
				d.addSample(d.translate(sample))
			}
		}
	}
	for _, f := range d.forms() {
		d.production(f)
		d.requiredParts(f)
		d.premises(f)
	}
	for _, keyword := range d.Tokens.Words() {
		d.add("syntax/var/keyword", "A keyword is not a name.", "var "+keyword+" = 11")
	}
	d.precedence()
	d.kindsDiffer()
	for _, r := range written {
		for _, text := range r.Programs {
			if r.Name != samplesSection && d.speaks(r, text) {
				d.add(r.Name, r.Sentence, d.guarded(d.translate(text)))
			}
		}
	}
	if course.HasUnchecked(language) {
		d.dynamicPremises()
	}
	return d.rules
}

// speaks reports whether the dialect has all that a program of the core's book needs.
func (d *deriver) speaks(r Rule, text string) bool {
	lacks := func(word string, has bool) bool { return !has && strings.Contains(text, word) }
	return !lacks("while", d.Dialect.Has("while")) && !lacks("assert", d.Dialect.Has("assert")) && !lacks("EACH", d.Dialect.Loop != nil) &&
		!(r.Unchecked() && !course.HasUnchecked(d.Language)) &&
		!(r.Name == "scope/redeclare" && d.Dialect.MayRedeclare) && !(r.Name == "syntax/if/without-else" && d.Dialect.NeedsElse)
}

// translate spells pair(a, b) in the dialect, and EACH x as a loop over its first collection.
func (d *deriver) translate(text string) string {
	if !d.Dialect.Has("pair") {
		text = strings.ReplaceAll(text, "pair(", "(")
	}
	return regexp.MustCompile(`EACH \w`).ReplaceAllStringFunc(text, func(loop string) string {
		first := slices.IndexFunc(d.samples, func(s string) bool {
			return !slices.Contains([]lpo.Kind{lpo.IntKind, lpo.BoolKind, lpo.PairKind}, d.kinds[s])
		})
		return strings.NewReplacer("$", loop[len(loop)-1:], "_", d.samples[first]).Replace(d.Dialect.Loop.Spelling)
	})
}

// guarded puts output before a static error, so that it cannot pass for a dynamic one.
func (d *deriver) guarded(text string) string {
	if d.outcome(text) == source.Static {
		return "print 0; " + text
	}
	return text
}

func (d *deriver) outcome(text string) source.Kind {
	return course.Outcome(text, d.Language, frontend.Checked)
}

func (d *deriver) load(text string) (*frontend.Program, *frontend.Error) {
	return frontend.Load(&source.File{Text: text}, d.Language, frontend.Checked)
}

func (d *deriver) addSample(sample string) {
	program, _ := d.load("print " + sample)
	d.samples = append(d.samples, sample)
	lpo.Inspect(program.Tree.(*lpo.Program).Body, func(node interface{ Place() source.Span }) {
		if e, ok := node.(lpo.Expr); ok {
			d.kinds[sample] = cmp.Or(d.kinds[sample], e.Facts().Type.Kind)
		}
	})
}

func (d *deriver) forms() (all []*form) {
	statements := [][2]string{{"print", "print _"}, {"var", "var x = _"}, {"if", "if (_) { print 11 } else { print 12 }"}}
	if d.Dialect.Has("while") {
		statements = append(statements, [2]string{"while", "while (_) { print 11 }"})
	}
	if d.Dialect.Has("assert") {
		statements = append(statements, [2]string{"assert", "assert _"})
	}
	if d.Dialect.Loop != nil {
		statements = append(statements, [2]string{"for", d.Dialect.Loop.Spelling + " { print 11 }"})
	}
	for _, s := range statements {
		all = append(all, d.form(s[0], s[1], true))
	}
	all = append(all, d.form("brackets", "(_)", false))
	for _, op := range slices.Concat(d.Dialect.Atoms, d.Dialect.Prefix, d.Dialect.Postfix, slices.Concat(d.Dialect.Infix...)) {
		d.ofOp[op] = d.form(strings.ToLower(op.Name), op.Spelling, false)
		all = append(all, d.ofOp[op])
	}
	return all
}

func (d *deriver) form(name, spelling string, statement bool) *form {
	f := &form{name: name, spelling: strings.NewReplacer("$", "x", "…", "_").Replace(spelling), statement: statement}
	tuples := [][]string{nil}
	for range strings.Count(f.spelling, "_") {
		var longer [][]string
		for _, tuple := range tuples {
			for _, sample := range d.samples {
				longer = append(longer, append(slices.Clone(tuple), sample))
			}
		}
		tuples = longer
	}
	// Equal operands come late, since they hide a mix-up of the two.
	var distinct, repeating, failing [][]string
	for _, operands := range tuples {
		switch outcome := d.outcome(f.program(operands)); {
		case outcome == source.Static:
		case outcome != course.Succeeds:
			failing = append(failing, operands)
		case len(operands) > 1 && operands[0] == operands[1]:
			repeating = append(repeating, operands)
		default:
			distinct = append(distinct, operands)
		}
	}
	f.typed = slices.Concat(distinct, repeating, failing)
	return f
}

// fill puts operands in place of the holes of a spelling.
func fill(spelling string, operands ...string) string {
	for _, operand := range operands {
		spelling = strings.Replace(spelling, "_", operand, 1)
	}
	return spelling
}

func (f *form) program(operands []string) string { return f.printed(fill(f.spelling, operands...)) }

func (f *form) printed(text string) string {
	if f.statement {
		return text
	}
	return "print " + text
}

// String shows the form in a sentence.
func (f *form) String() string {
	return "`" + regexp.MustCompile(`print 1\d`).ReplaceAllString(fill(f.spelling, "a", "b", "c"), "…") + "`"
}

// signatures returns the first well-typed operands of each combination of kinds.
func (d *deriver) signatures(f *form) (all [][]string) {
	for _, operands := range f.typed {
		sameKinds := func(other []string) bool {
			return slices.EqualFunc(operands, other, func(a, b string) bool { return d.kinds[a] == d.kinds[b] })
		}
		if !slices.ContainsFunc(all, sameKinds) {
			all = append(all, operands)
		}
	}
	return all
}
