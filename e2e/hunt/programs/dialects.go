package programs

// This file says what each language can write, as rules with holes. In a rule about a collection:
//
//	$v  the collection itself      $c  any collection of its type    $e  any element for it
//	$i  any integer                $f  a fresh number                $m  a comprehension of its type
//	$k  any index or key           $K  one that is the same all through the rule
//	$r  a value that is given      $n  the dimension                 $l  a whole literal of its type
//	$x  a key that is far from the others, or made from several
//
// A rule that starts with ? often fails. The first rule of a table never does so.

// A Dialect is what the generator needs to know of a language.
type Dialect struct {
	pair        string // the opening of one
	widths      []int  // from which a program takes the length of its collections
	nests       bool   // an element may be of any type
	keyed       bool   // a loop's variable is a key and an element
	sized       bool   // a length is part of the type
	forLoop     string // its header, given the variable and the collection
	twoTurns    string // a collection that is short at any size
	drains      bool   // a while loop can go by the length of a list
	whileTests  rules  // that hold until the counter $v reaches $r
	integers    rules
	literals    rules
	updates     rules  // each has the type of $v
	single      string // the collection of just $r
	grow        string // adds $r, under the key $K
	queries     rules  // each is an integer
	tests       rules  // each is a boolean
	part, store string // reads an element, and puts $r in its place
	assert      bool
}

type rules = []option[string]

var commonIntegers = rules{{4, "($i + $f)"}, {2, "($i + $i)"}, {1, "($i * $i)"}, {1, "(-$i)"}}

// The languages.
var (
	Lists = &Dialect{
		pair: "pair(", widths: []int{2, 2, 3, 3, 4}, nests: true, forLoop: "for %s in %s", drains: true,
		whileTests: rules{{4, "$v < $r"}, {1, "!($v == $r)"}, {1, "$v + 1 < $r + 1"}},
		integers:   append(rules{{2, "($i - $f)"}, {1, "($i / 2)"}, {2, "?($f / $i)"}}, commonIntegers...),
		literals:   rules{{8, "$l"}, {2, "[$e]"}, {1, "(pop [$e])"}, {1, "push($e, $l)"}},
		updates: rules{
			{8, "push($e, $v)"}, {3, "(pop $v)"}, {4, "push($e, (pop $v))"}, {2, "($v @ [$e])"}, {1, "($v @ [$e, $e])"}, {3, "([$e] @ $v)"},
			{1, "([$e, $e] @ $v)"}, {2, "($v @ $c)"}, {2, "($c @ $v)"}, {1, "push($e, push($e, $v))"}, {1, "(pop push($e, $v))"},
			{1, "((pop $v) @ [$e])"}, {2, "?(pop pop $v)"},
		},
		single:  "[$r]",
		grow:    "push($r, $v)",
		queries: rules{{1, "(length $v)"}},
		tests:   rules{{2, "($k < length $v)"}, {1, "(length $v == $k || $v == $c)"}},
		part:    "(top $v)", store: "push($r, (pop $v))",
	}
	Vectors = &Dialect{
		pair: "(", widths: []int{2, 3, 3, 4, 9, 9, 9}, forLoop: "foreach %s in %s", twoTurns: "[0;2]",
		integers: commonIntegers,
		literals: rules{{4, "[$k;$n]"}, {3, "($f * [$k;$n])"}, {2, "(0 * [0;$n])"}, {3, "([$k;$n] + $f * [$k;$n])"}, {1, "?[$k;$n + 1]"}, {1, "?[$i;$n]"}},
		updates: rules{
			{14, "($v + $f * [$k;$n])"}, {4, "($v + [$k;$n])"}, {1, "([$k;$n] * $i + $v)"}, {3, "($v + $i * [$k;$n])"},
			{2, "($v + ($f + -($v * [$K;$n])) * [$K;$n])"}, {3, "($v + $c)"}, {2, "($c + $v)"}, {2, "($v + $i * $c)"},
			{2, "($f * $v)"}, {1, "($v * $i)"}, {1, "(0 * $v)"}, {1, "($f * $v + $f * $c)"}, {1, "?($v + [$i;$n])"},
		},
		grow:    "($v + ($r + $f) * [$K;$n])",
		queries: rules{{4, "($v * [$k;$n])"}, {1, "([$k;$n] * $v)"}, {2, "($v * $c)"}, {1, "($f * $v * [$k;$n])"}, {1, "(($v + $c) * [$k;$n])"}, {1, "?($v * [$k;$n + 1])"}},
		tests:   rules{{1, "($v * [$k;$n] == 0)"}},
	}
	Dicts = &Dialect{
		pair: "(", widths: []int{2, 2, 2, 3}, nests: true, keyed: true, forLoop: "for (var %s of %s)", twoTurns: "[0:0][1:0]",
		integers: commonIntegers,
		literals: rules{{8, "$l"}, {2, "?[$k:$e]"}, {1, "$l[$x:$e]"}, {1, "?[0:$e][0:]"}},
		updates: rules{
			{10, "$v[$k:$e]"}, {2, "$v[$k:$e][$k:$e]"}, {1, "$v[$f:$e]"}, {2, "$v[$k:$v[$k]]"}, {1, "$v[$K:][$K:$e]"}, {1, "$v[7:$e][7:]"}, {3, "?$v[$k:]"},
			{2, "$v[$x:$e]"}, {1, "?$v[$x:]"}, {2, "$v[$K:$e][$K:]"}, {1, "$v[$K:$e][$k:$e][$K:]"},
		},
		grow:  "$v[$K:$r]",
		tests: rules{{1, "($v[$k] == $e)"}},
		part:  "$v[$K]", store: "$v[$K:$r]",
	}
	Sets = &Dialect{
		pair: "(", widths: []int{2, 3}, nests: true, assert: true,
		whileTests: rules{{1, "!($v == $r)"}},
		integers:   commonIntegers,
		literals:   rules{{6, "$l"}, {3, "{$e}"}, {1, `({$e} \ {$e})`}, {2, "$m"}},
		updates: rules{
			{8, "($v ++ {$e})"}, {2, "({$e} ++ $v)"}, {3, `($v \ {$e})`}, {3, "($v ++ $c)"}, {2, "($c ++ $v)"}, {2, `($v \ $c)`}, {1, `($c \ $v)`},
			{3, "($v ++ $m)"}, {2, `($v \ $m)`}, {1, "($m ++ $v)"},
		},
		single:  "{$r}",
		grow:    "($v ++ {$r})",
		queries: rules{{1, "(#$v)"}},
		tests:   rules{{3, "($e in $v)"}, {1, "($e in $v ++ $c)"}, {1, `($e in $v \ $c)`}, {1, "($e in $v ++ {$e})"}},
	}
	Matrices = &Dialect{
		pair: "(", widths: []int{1, 2, 2, 3, 3, 3, 4, 9}, nests: true, sized: true, assert: true, forLoop: "for (var %s in %s)", twoTurns: "[0] @ [1]",
		integers: commonIntegers,
		literals: rules{{1, "$l"}},
		single:   "[$r]",
		updates:  rules{{2, "(fst ($v ++ $c))"}, {2, "(snd ($c ++ $v))"}, {1, "(!![$v])"}},
	}
)

// rowUpdates are those of a vector of matrices that holds integers.
var rowUpdates = rules{{4, "($v + $c)"}, {2, "($c + $v)"}, {3, "(!!([$f] * $v))"}, {1, "(!!($v * [$i]))"}, {2, "($v + !!([$f] * $c))"}, {1, "(fst ($v ++ $c))"}}
