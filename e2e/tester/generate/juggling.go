package generate

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"lpgo/frontend/lpo"
)

// A juggling is statements that pass collections between a few variables, in
// loops, and show only some of them. Which form a collection takes, and what is
// updated in place, depends on just such flows. In a form, X, Y and Z are any of three
// collections, M and N any of two values that hold such, J is the counter of a loop, and R a literal.
type juggling struct {
	first, holder string   // what each starts as
	moves         []string // forms of statements
	loops         []string // forms of their headers
}

var jugglings = map[lpo.Kind]juggling{
	lpo.ListKind: {
		"[I,I,I] ¦ pop [0] ¦ [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34]", "[[I],[I,I]] ¦ [X] ¦ [X,Y]",
		forms("X = Y ¦ X = push(J, Y) ¦ x = push(J, x) ¦ x = push(J, x) ¦ x = pop push(J, x) ¦ X = [J] ¦ X = pop [0] ¦ x = [J] @ x ¦ X = [J, 7] @ Y ¦ x = x @ [J, 8] ¦ " +
			"if (length x < 40) { x = x @ Y } else { x = x } ¦ if (length y < 40) { X = y @ Z } else { x = x } ¦ if (0 < length y) { X = pop y } else { x = x } ¦ " +
			"if (0 < length x) { x = pop x } else { x = x } ¦ if (0 < length x) { x = push(top x + J, pop x) } else { x = x } ¦ " +
			"var t = x; x = y; y = t ¦ var t = pop [0]; for j in Y { t = push(j + J, t) }; X = t ¦ var t = X; while (1 < length t) { t = pop t }; print t ¦ " +
			"var t = pair(X, Y); Z = push(J, fst t); X = snd t ¦ print push(J, X) == push(5, Y) ¦ print pair(X, push(J, Y)) ¦ x = push(9, pop ([1] @ x)) @ [length x] ¦ " +
			"m = push(X, m) ¦ m = push(push(J, X), m) ¦ M = N ¦ X = top M ¦ X = push(J, top M) ¦ M = [X] ¦ m = push(top m, m) ¦ m = push(push(J, top m), pop m) ¦ " +
			"var t = top m; m = pop m; t = push(J, t); m = push(t, m) ¦ x = top m; m = push(Y, pop m) ¦ if (length m < 9) { m = m @ N } else { m = m } ¦ " +
			"var t = pop [[0]]; for j in M { t = push(push(J, j), t) }; N = t ¦ for j in M { X = j } ¦ print X ¦ print length X ¦ print M"),
		forms("for j in [1,2,3] ¦ for j in [4] ¦ for j in [1,2] ¦ for j in X"),
	},
	lpo.VectorKind: {
		"U ¦ I*U ¦ U+I*U ¦ 0*U", "X,Y ¦ U,X ¦ U,U",
		forms("X = Y ¦ x = x + J*U ¦ x = x + J*U ¦ X = Y + J*U ¦ x = x + (Y*U)*U + (x*U)*U ¦ X = Y + Z ¦ x = x + J*Y ¦ x = 3*x + Y + -1*Z ¦ X = 0*Y ¦ X = J*Y ¦ X = U ¦ " +
			"X = (Y*Z)*Y + U + Z ¦ x = x + (J + -(x*U))*U ¦ var t = x; x = y; y = t ¦ var t = U; X = Y + (Z*t)*t ¦ print (X + Y)*(Y + -1*Z) ¦ print (X + Y)*U ¦ " +
			"var t = 0; foreach j in [0;D] { x = x + (Y*[t;D] + t)*[t;D]; t = t + 1 } ¦ var t = 0; foreach j in x { x = x + (j + 1)*[D + -1 + -t;D]; t = t + 1 } ¦ " +
			"var t = 0*Y; var k = 1; foreach j in [0;D] { t = t + (Y*[k + -1;D] + k)*[k + -1;D]; k = k + 1 }; X = t ¦ " +
			"var k = 0; var n = D; foreach j in [0;2] { n = n + 0 }; foreach j in [0;n] { var t = [k;n]; x = x + (k + -(x*t))*t; k = k + 1 } ¦ " +
			"print X + U == Y + U ¦ M = X, Y ¦ M = N ¦ X = fst M ¦ X = snd M + J*U ¦ m = fst m + U, snd m + fst m ¦ print X*Y ¦ print X*U ¦ print fst M * snd N"),
		forms("foreach j in [0;3] ¦ foreach j in [1;2] ¦ foreach j in 5*[0;1]"),
	},
	lpo.RowKind: {
		"R", "[X]@[Y] ¦ X*([I]@[I])",
		forms("X = Y ¦ x = x + Y ¦ X = Y + Z + Y ¦ X = !!([J]*Y) ¦ x = Y + !!(x*[J]) + Z ¦ X = R ¦ var t = x; x = y; y = t ¦ X = fst (Y ++ Z) ¦ var t = X, Y; Z = fst t + snd t ¦ " +
			"M = N ¦ M = [X]@[Y] ¦ M = X*([J]@[2]) ¦ for (var k in M) { X = k } ¦ for (var k in M) { x = x + k; M = N } ¦ for (var k in M ++ N) { X = snd k } ¦ " +
			"var t = !!M + !!(X*([J]@[3])); for (var k in t) { print k } ¦ var t = M ++ N; X = Y + Z; M = snd t ¦ print X == Y ¦ print !!M == X@Y ¦ for (var k in X) { print k }"),
		forms("for (var j in [1]@[2]@[3]) ¦ for (var j in [4]) ¦ for (var j in X)"),
	},
}

var holes = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b[XYZMNJRxym]\b`) })

// juggle writes a whole program of them.
func (w *lpoWriter) juggle(j juggling) string {
	size := pick(w.dice, 1, 2, 4, 5, 9)
	w.dimension = pick(w.dice, 1, 2, 4, 5, 8, 43, 70, 300)
	// fill gives each capital any name, and each small letter one name all through the form.
	fill := func(form, counter string) string {
		fixed := map[string]string{}
		return w.fill(holes().ReplaceAllStringFunc(form, func(hole string) string {
			names := []string{"a", "b", "c"}
			switch strings.ToUpper(hole) {
			case "J":
				return counter
			case "R":
				return "([I]" + strings.Repeat("@[I]", size-1) + ")"
			case "M", "N":
				names = []string{"p", "q"}
			}
			if fixed[hole] == "" || hole == strings.ToUpper(hole) {
				fixed[hole] = pick(w.dice, names...)
			}
			return fixed[hole]
		}), lpo.Int, 0, "")
	}
	var block func(depth int, counter string) string
	block = func(depth int, counter string) string {
		return w.several(4, "; ", func() string {
			switch roll := w.IntN(10); {
			case roll < 6-3*depth:
				loop := fill(pick(w.dice, j.loops[:len(j.loops)-min(depth, 1)]...), counter)
				return loop + " { " + block(depth+1, "j") + " }"
			case roll == 9 && depth < 3:
				return fmt.Sprintf("if (%s == 1) { %s } else { %s }", counter, block(depth+1, counter), block(depth+1, counter))
			}
			move := fill(w.form(j.moves...), counter)
			if strings.HasPrefix(move, "var") {
				return "if (true) { " + move + " } else { print 0 }"
			}
			return move
		})
	}
	var text strings.Builder
	for i, name := range []string{"a", "b", "c", "p", "q"} {
		fmt.Fprintf(&text, "var %s = %s;\n", name, fill(pick(w.dice, forms([]string{j.first, j.holder}[i/3])...), ""))
	}
	text.WriteString(block(0, "2"))
	row := w.collectionOf(lpo.Int)
	text.WriteString(";\n" + w.show("a", row))
	if w.chance(50) {
		text.WriteString(";\n" + w.oneOf(func() string { return w.show("b", row) }, func() string { return w.show("p", w.collectionOf(row)) }))
	}
	return text.String()
}
