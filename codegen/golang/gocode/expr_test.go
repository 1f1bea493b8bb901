package gocode

import (
	"fmt"
	"go/token"
	"math"
	"testing"

	"github.com/dave/jennifer/jen"
)

func TestExpressionsAreIdiomatic(t *testing.T) {
	a, b, c := Atom(jen.Id("a")), Atom(jen.Id("b")), Atom(jen.Id("c"))
	plus := func(x, y Expr) Expr { return Int32.Apply(x, token.ADD, y) }
	times := func(x, y Expr) Expr { return Int32.Apply(x, token.MUL, y) }
	not := func(x Expr) Expr { return Unary(token.NOT, x) }
	for want, code := range map[string]jen.Code{
		"a - 2":              plus(a, Int(-2)).Code,
		"a - 2*b":            plus(a, times(Int(-2), b)).Code,
		"a - 2*b*c":          plus(a, times(times(Int32.Negate(Int(2)), b), c)).Code,
		"a - b*c":            plus(a, times(b, Int32.Negate(c))).Code,
		"a + 2*b":            Int32.Apply(a, token.SUB, times(Int(-2), b)).Code,
		"a - (b + c)":        plus(a, Int32.Negate(plus(b, c))).Code,
		"a -= 2 * b":         Update(a, token.ADD, times(Int(-2), b)),
		"a + n":              plus(a, Int(-2).Called("n")).Code,
		"a + -b/2":           plus(a, Int32.Apply(Int32.Negate(b), token.QUO, Int(2))).Code,
		"a + -2147483648*b":  plus(a, times(Int(math.MinInt32), b)).Code,
		"a + -2*1073741824":  plus(a, times(Int(-2), Int(1<<30))).Code,
		"a < 3":              not(Binary(Int(3), token.LEQ, a)).Code,
		"a == true":          Binary(Bool(true), token.EQL, a).Code,
		"1 < 2":              Binary(Int(1), token.LSS, Int(2)).Code,
		"a != 0 && b > c":    not(Binary(Binary(a, token.EQL, Int(0)), token.LOR, Binary(b, token.LEQ, c))).Code,
		"a && (b != 0 || c)": Binary(a, token.LAND, not(Binary(Binary(b, token.EQL, Int(0)), token.LAND, not(c)))).Code,
		"!(a || b == 0)":     not(Binary(a, token.LOR, Binary(b, token.EQL, Int(0)))).Code,
		"a && b && c":        Binary(a, token.LAND, Binary(b, token.LAND, c)).Code,
	} {
		if got := fmt.Sprintf("%#v", code); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
