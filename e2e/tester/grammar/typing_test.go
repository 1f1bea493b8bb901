package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lpgo/e2e/tester/course"
	"lpgo/frontend"
	"lpgo/frontend/lpo"
	"lpgo/frontend/source"
)

// A typing states a language's rules for types, apart from its checker.
type typing struct {
	// samples has an expression for each of a few types. Every part of such a type is among them too.
	samples map[string]string
	// rules lists, for a form with the operands $1, $2 and $3, all the types that it accepts, and what it gives.
	// α and β stand for any types, and μ and ν for any sizes. A statement gives the type of its variable r, or else ok.
	rules map[string]string
}

var core = typing{
	map[string]string{"INT": "1", "BOOL": "true", "(INT*BOOL)": "1, true", "(BOOL*INT)": "true, 1"},
	map[string]string{
		"$1 && $2": "BOOL, BOOL → BOOL",
		"$1 == $2": "α, α → BOOL",
		"$1 + $2":  "INT, INT → INT",
		"$1 * $2":  "INT, INT → INT",
		"$1, $2":   "α, β → (α*β)",
		"-$1":      "INT → INT",
		"!$1":      "BOOL → BOOL",
		"fst $1":   "(α*β) → α",
		"snd $1":   "(α*β) → β",

		"print $1; print 0":       "α → ok",
		"$1 = $2; print 0":        "α, α → ok",
		"var $1 = $2; var r = $1": "",
		"var r = $1; if (true) { var r = $2 } else { print 0 }": "α, β → α",
		"if ($1) { print 0 } else { print 0 }; print 0":         "BOOL → ok",
		"if (true) { var x = $1 } else { print 0 }; print x":    "",
	},
}

// with returns a typing with more samples and rules, and without the rules of some forms.
func (t typing) with(samples, rules map[string]string, without ...string) typing {
	t = typing{maps.Clone(t.samples), maps.Clone(t.rules)}
	maps.Copy(t.samples, samples)
	maps.Copy(t.rules, rules)
	for _, form := range without {
		delete(t.rules, form)
	}
	return t
}

var typings = map[*frontend.Language]typing{
	frontend.Lists: core.with(map[string]string{
		"(INT*BOOL)": "pair(1, true)", "(BOOL*INT)": "pair(true, 1)", "INT LIST": "[1]", "BOOL LIST": "[true]", "INT LIST LIST": "[[1]]",
	}, map[string]string{
		"$1 || $2":     "BOOL, BOOL → BOOL",
		"$1 < $2":      "INT, INT → BOOL",
		"$1 - $2":      "INT, INT → INT",
		"$1 / $2":      "INT, INT → INT",
		"$1 @ $2":      "α LIST, α LIST → α LIST",
		"top $1":       "α LIST → α",
		"pop $1":       "α LIST → α LIST",
		"length $1":    "α LIST → INT",
		"[$1, $2, $3]": "α, α, α → α LIST",
		"push($1, $2)": "α, α LIST → α LIST",
		"pair($1, $2)": "α, β → (α*β)",

		"var $1 = $2; var r = $1":          "α, β → β",
		"while ($1) { print 0 }; print 0":  "BOOL → ok",
		"for r in $1 { print 0 }; print 0": "α LIST → α",
	}, "$1, $2"),
	frontend.Vectors: core.with(map[string]string{"VECT": "[0;1]", "(VECT*INT)": "[0;1], 1"}, map[string]string{
		"$1 + $2": "INT, INT → INT | VECT, VECT → VECT",
		"$1 * $2": "INT, INT → INT | VECT, VECT → INT | INT, VECT → VECT | VECT, INT → VECT",
		"[$1;$2]": "INT, INT → VECT",

		"foreach r in $1 { print 0 }; print 0": "VECT → INT",
	}),
	frontend.Dicts: core.with(map[string]string{"INT DICT": "[1:1]", "BOOL DICT": "[1:true]", "INT DICT DICT": "[1:[1:1]]"}, map[string]string{
		"[$1:$2]":   "INT, α → α DICT",
		"$1[$2]":    "α DICT, INT → α",
		"$1[$2:]":   "α DICT, INT → α DICT",
		"$1[$2:$3]": "α DICT, INT, α → α DICT",

		"for (var r of $1) { print 0 }; print 0": "α DICT → (INT*α)",
	}),
	frontend.Sets: core.with(map[string]string{"INT set": "{1}", "BOOL set": "{true}", "INT set set": "{{1}}"}, map[string]string{
		"{$1}":                  "α → α set",
		"$1 ++ $2":              "α set, α set → α set",
		`$1 \ $2`:               "α set, α set → α set",
		"$1 in $2":              "α, α set → BOOL",
		"#$1":                   "α set → INT",
		"{for x in $1 | x, $2}": "α set, β → (α*β) set",

		"assert $1; print 0":               "BOOL → ok",
		"while ($1) { print 0 }; print 0":  "BOOL → ok",
		"print {for x in $1 | x}; print x": "",
	}),
	frontend.Matrices: core.with(map[string]string{
		"INT[1]": "[1]", "INT[2]": "[1]@[1]", "INT[3]": "[1]@[1]@[1]", "BOOL[2]": "[true]@[true]", "(INT*BOOL)[2]": "[1, true]@[1, true]",
		"INT[2][1]": "[[1]@[1]]", "INT[2][3]": "[[1]@[1]]@[[1]@[1]]@[[1]@[1]]", "INT[1][1]": "[[1]]",
	}, map[string]string{
		"[$1]":     "α → α[1]",
		"$1 @ $2":  "α[μ], α[ν] → α[μ+ν]",
		"$1 + $2":  "INT, INT → INT | INT[μ], INT[μ] → INT[μ]",
		"$1 * $2":  "INT, INT → INT | INT[μ], INT[ν] → INT[μ][ν]",
		"$1 ++ $2": "α[μ], β[μ] → (α*β)[μ]",
		"!!$1":     "α[μ][ν] → α[μ*ν]",
		"fst $1":   "(α*β) → α | (α*β)[μ] → α[μ]",
		"snd $1":   "(α*β) → β | (α*β)[μ] → β[μ]",

		"assert $1; print 0":                     "BOOL → ok",
		"for (var r in $1) { print 0 }; print 0": "α[μ] → α",
	}),
	// Repeat checks its operands as it runs.
	frontend.Repeat: {map[string]string{"int": "0", "bool": "true"}, map[string]string{
		"$1 or false": "bool → bool",
		"false or $1": "bool → bool",
		"$1 and $2":   "bool, bool → bool",
		"not $1":      "bool → bool",
		"$1 = $2":     "int, int → bool",
		"$1 <= $2":    "int, int → bool",
		"$1 + $2":     "int, int → int",
		"$1 - $2":     "int, int → int",
		"$1 * $2":     "int, int → int",
		"-$1":         "int → int",
		"a[$1]":       "int → int",
	}},
	// The operands of FUNJAVA are parameters. A lambda has each type that it may be given.
	frontend.FunJava: {map[string]string{"int": "", "boolean": "", "I": "", "Twin": "", "J": ""}, map[string]string{
		"$1":                         "α → α",
		"$1 + $2":                    "int, int → int",
		"$1.m()":                     "",
		"$1.m($2)":                   "I, int → int | Twin, int → int",
		"$1.m($2, $3)":               "",
		"$1.n($2, $3)":               "J, I, boolean → I",
		"() -> $1":                   "",
		"x -> $1":                    "int → I | int → Twin",
		"(x, y) -> $1":               "I → J",
		"(f, y) -> x -> f.m(x) + $1": "int → J",
		"(f, y) -> x -> y + $1":      "",
		"(x -> x).m($1)":             "",
	}},
}

// instances returns the results of a rule, by the types of the operands.
func (t typing) instances(rule string) map[string][]string {
	results := map[string][]string{}
	for a := range t.samples {
		for b := range t.samples {
			for sizes := range 9 {
				m, n := 1+sizes/3, 1+sizes%3
				instance := strings.NewReplacer("α", a, "β", b, "μ+ν", strconv.Itoa(m+n), "μ*ν", strconv.Itoa(m*n), "μ", strconv.Itoa(m), "ν", strconv.Itoa(n))
				for clause := range strings.SplitSeq(instance.Replace(rule), " | ") {
					if operands, result, _ := strings.Cut(clause, " → "); !slices.Contains(results[operands], result) {
						results[operands] = append(results[operands], result)
					}
				}
			}
		}
	}
	return results
}

// A checker returns the types that the front end gives to a form, and so none if it refuses the operands.
type checker func(t typing, form string, operands []string) []string

// disagreement describes a use of a form to which the front end gives other types than the rule, or is "".
func (t typing) disagreement(check checker, form string) string {
	uses := [][]string{nil}
	for i := 1; strings.Contains(form, fmt.Sprint("$", i)); i++ {
		var longer [][]string
		for _, use := range uses {
			for sample := range t.samples {
				longer = append(longer, append(slices.Clone(use), sample))
			}
		}
		uses = longer
	}
	results := t.instances(t.rules[form])
	for _, use := range uses {
		if got, want := check(t, form, use), results[strings.Join(use, ", ")]; !slices.Equal(got, want) {
			return fmt.Sprintf("%s on %q gives %q, but must give %q", form, use, got, want)
		}
	}
	return ""
}

// checkerOf returns that of a dialect. A form with "; " in it is statements, and any other is an expression.
func checkerOf(dialect *lpo.Dialect) checker {
	return func(t typing, form string, operands []string) []string {
		if !strings.Contains(form, "; ") {
			form = "var r = " + form
		}
		var text string
		for i, operand := range operands {
			text += fmt.Sprintf("var v%d = %s; ", i+1, t.samples[operand])
		}
		program, err := lpo.Parse(dialect, text+strings.ReplaceAll(form, "$", "v"))
		if err != nil {
			return []string{err.Message}
		} else if program.Check() != nil {
			return nil
		}
		if i := slices.IndexFunc(program.Vars, func(v *lpo.Var) bool { return v.Name == "r" }); i >= 0 {
			return []string{program.Vars[i].Type.String()}
		}
		return []string{"ok"}
	}
}

func checkRepeat(t typing, form string, operands []string) (types []string) {
	for i, operand := range operands {
		form = strings.ReplaceAll(form, fmt.Sprint("$", i+1), t.samples[operand])
	}
	for result, command := range map[string]string{"int": "a[0] := " + form, "bool": "if " + form + " then skip else skip"} {
		if course.Outcome("array a[1]; a[0] := 0; "+command, frontend.Repeat, frontend.Checked) == course.Succeeds {
			types = append(types, result)
		}
	}
	return types
}

func checkFunJava(t typing, form string, operands []string) (types []string) {
	var declared, names []string
	for i, operand := range operands {
		names, declared = append(names, fmt.Sprint("v", i+1)), append(declared, fmt.Sprint(operand, " v", i+1))
	}
	for _, result := range slices.Sorted(maps.Keys(t.samples)) {
		text := fmt.Sprintf(`interface I { int m(int x); } interface Twin { int m(int x); } interface J { I n(I f, boolean y); }
			interface Form { %s m(%s); } class P { public static void main(String[] args) { Form r = (%s) -> %s; System.out.println(0); } }`,
			result, strings.Join(declared, ", "), strings.Join(names, ", "), strings.ReplaceAll(form, "$", "v"))
		if _, err := frontend.Load(&source.File{Text: text}, frontend.FunJava, frontend.Checked); err == nil {
			types = append(types, result)
		} else if err.Kind != source.Static {
			return []string{err.Message}
		}
	}
	return types
}

func TestTheCheckerFollowsTheRules(t *testing.T) {
	t.Parallel()
	for _, language := range frontend.Languages {
		check, typing := checkerOf(language.Dialect), typings[language]
		if language.Dialect == nil {
			check = map[*frontend.Language]checker{frontend.Repeat: checkRepeat, frontend.FunJava: checkFunJava}[language]
		}
		if typing.rules == nil {
			t.Errorf("%s has no rules", language.Name)
		}
		for form := range typing.rules {
			if found := typing.disagreement(check, form); found != "" {
				t.Errorf("%s: %s", language.Name, found)
			}
		}
	}
}

// Each operator in turn is checked as another of its kind is. That must show, unless the two have one rule.
func TestEveryBorrowedRuleIsCaught(t *testing.T) {
	t.Parallel()
	formOf := func(op *lpo.Op) string {
		return strings.Replace(strings.Replace(op.Spelling, "_", "$1", 1), "_", "$2", 1)
	}
	for language, typing := range typings {
		if language.Dialect == nil {
			continue
		}
		dialect, tried := *language.Dialect, 0
		dialect.Infix, dialect.Prefix = [][]*lpo.Op{slices.Concat(dialect.Infix...)}, slices.Clone(dialect.Prefix)
		for _, ops := range [][]*lpo.Op{dialect.Infix[0], dialect.Prefix} {
			for i, op := range ops {
				if found := typing.disagreement(checkerOf(&dialect), formOf(op)); found != "" {
					t.Fatalf("%s: %s", language.Name, found)
				}
				for _, lender := range slices.Clone(ops) {
					if typing.rules[formOf(lender)] == typing.rules[formOf(op)] {
						continue
					}
					ops[i], tried = new(*lender), tried+1
					if ops[i].Spelling = op.Spelling; typing.disagreement(checkerOf(&dialect), formOf(op)) == "" {
						t.Errorf("%s passes with `%s` checked as `%s`", language.Name, op, lender)
					}
				}
				ops[i] = op
			}
		}
		t.Log(language.Name, tried, "wrong rules")
	}
}
