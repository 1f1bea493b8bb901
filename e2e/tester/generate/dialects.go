package generate

import (
	"strings"

	"lpgo/frontend"
	"lpgo/frontend/lpo"
)

// A dialect is what the generator knows of one of Genoa's languages. A form is
// text with holes, which fill describes.
type dialect struct {
	collection lpo.Kind
	integers   []string // forms, besides the core's
	booleans   []string
	literals   []string // of a collection
	changes    []string // that derive a collection from $
	doublings  []string // changes that could double it at each turn of a loop
	element    []string // that take a T out of a collection C of them
	// idioms are statements on a variable $ that the plan has a rule for.
	// They make collections of every size, on both sides of rt's thresholds.
	idioms   []string
	simplest []string
	// telltales are programs that between them only this dialect runs.
	telltales []string
	// sized writes a collection, where forms cannot keep track of its size.
	sized func(w *lpoWriter, t *lpo.Type, depth int, byOperator bool) string
}

func forms(text string) []string { return strings.Split(text, " ¦ ") }

var dialects = map[*frontend.Language]dialect{}

func init() { // sized refers back to this table
	dialects[frontend.Lists] = dialect{
		collection: lpo.ListKind,
		integers:   forms("I-I ¦ I-I-I ¦ I/I ¦ I/2 ¦ -I/3 ¦ -I/2 ¦ I/-1 ¦ I*I/4 ¦ length L"),
		booleans:   forms("B||B ¦ I<I ¦ B||B&&B ¦ I<I==B"),
		literals:   forms("[E] ¦ [E,E] ¦ [E,E,E]"),
		changes:    forms("push(E,$) ¦ pop $ ¦ pop push(E,$) ¦ $@[E] ¦ [E]@$ ¦ [E,E]@$@[E,E] ¦ push(top $,pop $) ¦ [top $]@pop $"),
		doublings:  forms("$@T ¦ T@$ ¦ $@T@T"),
		element:    forms("top C"),
		idioms: []string{
			"while (length $ < N) { $ = push(E, $) }", "while (length $ < N) { $ = [E] @ $ }", "while (2 < length $) { $ = pop $ }",
			"var k = $; while (length $ < N) { k = push(E, $); $ = push(E, $) }; print k == $",
			"var k = $; while (length $ < N) { k = [E] @ $; $ = [E] @ $ }; print top k",
			"var k = pop [E]; var t = [E]; for j in $ { k = push(j, k); t = t @ [E] }; $ = k @ t",
			"var k = pair($, T); for j in [1,2,3] { k = pair(push(E, snd k), fst k); k = pair(fst k, [E] @ fst k) }; print k",
			"for j in [1,2,3] { if (B || top $ == E) { print top $ } else { $ = pop $ }; print pair(top $ == E, top $); $ = push(E, $); print top $ }",
			"for j in [1,2] { print top $ == top $; for k in [top $, E] { print top $; $ = push(k, pop $) }; print top $ }",
			"var k = pop [E]; var t = $; while (0 < length t) { k = push(top t, k); t = pop t }; $ = k",
			"var k = pair($, T); while (0 < length fst k) { k = pair(pop fst k, push(top fst k, snd k)) }; k = pair(pop snd k, snd k @ fst k); print k",
			"var k = $; while (length $ < N) { k = $; $ = push(E, $) }; var t = L; for j in t { if (B) { $ = pop $ } else { k = $ }; print top $ }; print k",
			"var k = pop [E]; var t = [E]; var j = M; while (j < N) { k = push(E, k); t = k; j = j + 1 }; $ = t",
			"var k = [E]; var j = N; while (M < j) { j = j - 1; k = k @ [E]; print top $ }; var t = [E]; while (length t < length k) { t = push(top k, t) }; $ = t",
			"for k in $ { $ = push(k, pop $) }", "var k = top $; $ = push(E, pop $); print k",
		},
		simplest:  forms("[0] ¦ [[0]] ¦ pair(0,0) ¦ pair(0,[0])"),
		telltales: forms("print push(1,[2]) ¦ print fst pair(1,2) ¦ print length [1]"),
	}
	dialects[frontend.Vectors] = dialect{
		collection: lpo.VectorKind,
		integers:   forms("V*V ¦ V*U ¦ U*V ¦ I*V*U ¦ V*(V*I) ¦ (V+V)*U ¦ (V+I*V)*U"),
		literals:   forms("U"),
		changes:    forms("$+U ¦ $+I*U ¦ $+U*I ¦ I*U+$ ¦ $+V ¦ V+$ ¦ I*$ ¦ $*I ¦ $+I*V ¦ I*$+V ¦ I*(I*$) ¦ $+($*U)*U+($*U)*U ¦ 0*U+$ ¦ 0*$"),
		idioms: []string{
			"var k = 0; foreach j in [0;D] { $ = $ + (k + I) * [k;D]; k = k + 1 }",
			"var k = 0; foreach j in $ { $ = $ + (j + $ * U) * [k;D] + U; k = k + 1 }",
			"var k = 0; var m = D; m = m + 0; foreach j in [0;m] { var t = [k;m]; $ = $ + (V * t + 1) * t; k = k + 1 }",
			"var k = $; foreach j in [0;3] { k = $; $ = $ + I * U }; print k * $",
			"var k = 0; foreach j in [0;D] { k = k + $ * [D + -1;D] }; print k",
			"var k = 0; foreach j in [0;3] { foreach t in [0;D + -k] { $ = $ + U }; k = k + M }",
			"var k = 0; foreach j in [0;3] { var t = 0 * [k;D]; t = t + $ * U * U; $ = $ + t; k = k + M }",
			"var k = $, V; var t = k; foreach j in [0;3] { k = fst k + snd k, snd k + I * fst k; t = k; k = fst k + U, snd t }; print k, t",
			"var k = $, V; foreach j in [0;3] { k = snd k, fst k + I * snd k }; print k",
			"var k = (0, $), V; foreach j in [0;D] { k = (fst fst k + 1, snd fst k + snd k * U * [fst fst k;D]), snd k }; print k",
			"var k = 0; foreach j in [0;3] { var t = [k;D + k]; k = k + M; print $ * t }",
		},
		simplest:  forms("[0;1] ¦ (0,0) ¦ ((0,0),0) ¦ (0,[0;1])"),
		telltales: forms("print [0;1] ¦ var a = 0; print [a;1] ¦ foreach a in [0;1] { print a }"),
	}
	const forty = "for (var i of [0:0][1:0][2:0][3:0][4:0][5:0][6:0]) { for (var j of [0:0][1:0][2:0][3:0][4:0][5:0]) { "
	dialects[frontend.Dicts] = dialect{
		collection: lpo.DictKind,
		literals:   forms("[K:E] ¦ [0:E][K:E]"),
		changes:    forms("$[K:E] ¦ $[K:E][K:E] ¦ $[K:] ¦ $[1:E][1:] ¦ $[K:$[K]][K:$[K]] ¦ $[K:][K:$[K]]"),
		element:    forms("C[K] ¦ C[1:T][1]"),
		idioms: []string{
			forty + "$ = $[fst i * 6 + fst j:E] } }", forty + "$ = $[fst i * 19 + -fst j * fst j:E] } }",
			"var k = $; " + forty + "k = $; $ = $[fst j * 7 + fst i:E] } }; print k == $",
			"for (var j of $) { $ = $[fst j:E] }", "for (var j of $) { $ = $[fst j + 1:snd j] }", "for (var j of $) { $ = $[fst j:][fst j + 2:snd j] }",
			"var k = 0; for (var j of $) { for (var t of [0:I][K:I]) { k = k * 3 + snd t + [0:1][1:5][K] } }; print k",
			"var k = $, T; var t = k; for (var j of $) { k = (snd k)[K:snd j], (fst k)[K:(fst k)[K]]; k = (fst k)[K:], snd t }; print k",
			"var k = K; for (var j of $) { if ($[k] == E) { print $[k]; k = fst j } else { $ = $[k:E] }; print $[0], $[k], $[0] }",
			"for (var j of $) { print $[fst j] == $[0]; for (var k of $) { print $[0]; $ = $[0:snd k] }; print $[fst j] }",
			"var t = 0; $ = $[0:E][1:E]; var j = $[t + 1]; t = t + M; var k = $[t]; k = W; print j; $ = $[t:k]",
			"$ = $[0:E][1:E]; var j = $[1]; var k = $[0]; k = W; print j; $ = $[0:k]", "var j = $[K]; var k = $[0]; k = W; print j; $ = $[0:k]",
			"var k = $[K:$[K]][K:$[K]]; $ = k[K:][K:k[K]]",
			"var k = $[0]; k = W; $ = $[0:k]", "var j = $[K]; var k = $[0]; k = W; $ = $[0:k]; print j",
		},
		simplest:  forms("[0:0] ¦ (0,0) ¦ ((0,0),0) ¦ (0,[0:0]) ¦ ([0:0],0)"),
		telltales: forms("print [0:1] ¦ var a = 0; print [a:1] ¦ for (var a of [0:1]) { print a }"),
	}
	dialects[frontend.Sets] = dialect{
		collection: lpo.SetKind,
		integers:   forms("#L"),
		booleans:   forms(`I in S ¦ I in S==B ¦ I in S++S ¦ I in S\S ¦ I in {I}++{I}\{I} ¦ {K} in {{0}}++{{K}} ¦ (K,0) in {0,0}++{K,0}`),
		literals:   forms("{E} ¦ ({E}++{E}) ¦ F"),
		changes:    forms(`$++{E} ¦ {E}++$ ¦ $\{E} ¦ $++T ¦ T++$ ¦ $\T ¦ T\$ ¦ $++F ¦ $\F ¦ $\{for k in $|E} ¦ $\T++T ¦ {for k in $|k}`),
		idioms: []string{
			"var k = {0}; while (!(#k == N)) { k = k ++ {#k * #k * 3} }; var j = k; k = k \\ {3} \\ {I}; print #k, (#j, I in k)",
			"var k = {0}; while (!(#k == N)) { k = k ++ {#k} }; $ = $ ++ {for j in k | E}; print {for j in k | j * j} \\ k",
			"var k = 0; while (!(k == 3)) { print $ == {E} ++ {E}, #($ \\ ({E} ++ {E})); $ = $ ++ {E}; k = k + 1 }",
			"print E in $", "print $ in {T} ++ {$}", "assert $ ++ T == $ ++ $ ++ T", "var k = {$}; $ = $ ++ {E}; print $ in k",
		},
		simplest:  forms("{0} ¦ (0,0) ¦ {{0}} ¦ {0,0}"),
		telltales: forms("print {0} ¦ print 0 in {0} ¦ print {0} ++ {1}"),
	}
	dialects[frontend.Matrices] = dialect{
		collection: lpo.RowKind,
		sized:      (*lpoWriter).row,
		idioms: []string{
			"for (var k in $) { print k }", "for (var k in $) { $ = T; print k }", "var k = $; $ = T; print k == $",
			"for (var k in $ ++ T) { $ = T; print fst k == snd k, fst k }", "for (var k in T ++ $ ++ $) { var j = k; k = (snd j, snd j), E; print k == j }",
			"var j = E; for (var k in snd (T ++ $)) { print j == k; j = k; var k = j; k = W }", "for (var j in $) { print $ @ T == T @ $; $ = T }",
		},
		simplest:  forms("[0] ¦ (0,0) ¦ [[0]] ¦ [0,0]"),
		telltales: forms("print [0] ¦ print !![[0]] ¦ print [0] ++ [1]"),
	}
}

func rowOf(elem *lpo.Type, size int64) *lpo.Type {
	return &lpo.Type{Kind: lpo.RowKind, Elem: elem, Size: size}
}

// row writes a vector of matrices, from single elements or by any operator that can give its type.
func (w *lpoWriter) row(t *lpo.Type, depth int, byOperator bool) string {
	of := func(t *lpo.Type) string { return w.expression(t, depth) }
	// beside writes the second of two operands that must have one size.
	beside := func(elem *lpo.Type) string {
		if w.slips(40) {
			return of(rowOf(elem, t.Size+1))
		}
		return of(rowOf(elem, t.Size))
	}
	for tries := 0; byOperator && tries < 8; tries++ {
		switch elem, form := t.Elem, w.form("@", "+", "*", "++", "!!", "fst", "snd"); {
		case form == "+" && elem == lpo.Int:
			return of(t) + "+" + beside(elem)
		case form == "*" && elem.Kind == lpo.RowKind && elem.Elem == lpo.Int:
			return of(elem) + "*" + of(rowOf(lpo.Int, t.Size))
		case form == "++" && elem.Kind == lpo.PairKind:
			return of(rowOf(elem.Fst, t.Size)) + "++" + beside(elem.Snd)
		case form == "++":
			return "fst (" + of(t) + "++" + beside(w.randomType(0)) + ")"
		case form == "fst":
			return "fst " + of(rowOf(pairOf(elem, w.randomType(1)), t.Size))
		case form == "snd":
			return "snd " + of(rowOf(pairOf(w.randomType(1), elem), t.Size))
		case form == "!!":
			if inner := 1 + w.Int64N(t.Size); t.Size%inner == 0 {
				return "!!" + w.expression(rowOf(rowOf(elem, inner), t.Size/inner), depth)
			}
		}
	}
	if t.Size == 1 {
		return "[" + of(t.Elem) + "]"
	}
	left := 1 + w.Int64N(t.Size-1)
	return "(" + of(rowOf(t.Elem, left)) + "@" + of(rowOf(t.Elem, t.Size-left)) + ")"
}
