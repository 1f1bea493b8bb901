package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"lpgo/frontend/lpo"
	"lpgo/rt"
)

// A value is an int32, a bool, or one of these.
type (
	value  = any
	pair   [2]value
	list   []value
	vector []int32
	dict   map[int32]value
	set    map[string]value // by the key of each element
	row    []value
)

type lpoRun struct {
	dialect   *lpo.Dialect
	unchecked bool
	scopes    []map[string]value
	soFar     value
}

func (r *lpoRun) scopeOf(name string) map[string]value {
	for _, scope := range slices.Backward(r.scopes) {
		if scope[name] != nil {
			return scope
		}
	}
	panic("undeclared " + name)
}

func (r *lpoRun) within(scope map[string]value, run func()) {
	r.scopes = append(r.scopes, scope)
	run()
	r.scopes = r.scopes[:len(r.scopes)-1]
}

func (r *lpoRun) block(b *lpo.Block) { r.blockIn(map[string]value{}, b) }

func (r *lpoRun) blockIn(scope map[string]value, b *lpo.Block) {
	r.within(scope, func() {
		for _, stmt := range b.Stmts {
			r.statement(stmt)
		}
	})
}

func (r *lpoRun) statement(stmt lpo.Stmt) {
	switch s := stmt.(type) {
	case *lpo.Declare:
		v, scope := r.evaluate(s.Value), r.scopes[len(r.scopes)-1]
		if scope[s.Name.Name] != nil && !r.dialect.MayRedeclare {
			panic("redeclared")
		}
		scope[s.Name.Name] = v
	case *lpo.Assign:
		v := r.evaluate(s.Value)
		r.scopeOf(s.Name.Name)[s.Name.Name] = v
	case *lpo.Print:
		fmt.Fprintln(out, show(r.evaluate(s.Value))+map[bool]string{true: " "}[has("space-after-pair") && s.Value.Facts().Type.Kind == lpo.PairKind])
	case *lpo.Assert:
		if !r.evaluate(s.Cond).(bool) && !has("assert-ignored") {
			panic("assertion failed")
		}
	case *lpo.If:
		if r.evaluate(s.Cond).(bool) {
			r.block(s.Then)
		} else if s.Else != nil {
			r.block(s.Else)
		}
	case *lpo.While:
		scope := map[string]value{}
		for r.evaluate(s.Cond).(bool) {
			if !has("while-keeps-scope") {
				clear(scope)
			}
			r.blockIn(scope, s.Body)
		}
	case *lpo.For:
		if has("loop-redeclares") && r.scopes[len(r.scopes)-1][s.Name.Name] != nil {
			panic("Static error: redeclared")
		}
		for _, element := range elements(r.evaluate(s.Over)) {
			r.within(map[string]value{s.Name.Name: element}, func() { r.block(s.Body) })
		}
	}
}

func elements(collection value) (all list) {
	switch c := collection.(type) {
	case vector:
		for _, n := range c {
			all = append(all, n)
		}
	case dict:
		keys := slices.Sorted(maps.Keys(c))
		if has("keys-as-text") {
			slices.SortFunc(keys, func(a, b int32) int { return strings.Compare(show(a), show(b)) })
		}
		for _, key := range keys {
			all = append(all, pair{key, c[key]})
		}
	case row:
		return list(c)
	default:
		return c.(list)
	}
	return all
}

func show(v value) string {
	var parts []string
	switch v := v.(type) {
	case pair:
		return "(" + show(v[0]) + map[bool]string{false: ",", true: ", "}[has("spaced-pairs")] + show(v[1]) + ")"
	case dict:
		for _, entry := range elements(v) {
			parts = append(parts, show(entry.(pair)[0])+":"+show(entry.(pair)[1]))
		}
		return "[" + strings.Join(parts, ",") + "]"
	case list:
		for _, element := range v {
			parts = append(parts, show(element))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case set:
		return fmt.Sprintf("setOfSize(%d)", len(v))
	case row:
		return fmt.Sprintf("VectorValue[%d]", len(v))
	case vector:
		return strings.ReplaceAll(fmt.Sprint([]int32(v)), " ", ";")
	}
	return fmt.Sprint(v)
}

func (r *lpoRun) evaluate(expr lpo.Expr) value {
	switch e := expr.(type) {
	case *lpo.IntLit:
		return e.Value
	case *lpo.BoolLit:
		return e.Value
	case *lpo.Ident:
		return r.scopeOf(e.Name)[e.Name]
	case *lpo.Chain:
		for _, segment := range e.Segments {
			r.soFar = r.evaluate(segment)
		}
	case *lpo.Operation:
		if e.Op == lpo.Comprehension {
			return r.comprehension(e)
		}
		var operands []value
		for _, operand := range e.Operands {
			operands = append(operands, r.evaluate(operand))
			if (e.Op == lpo.And || e.Op == lpo.Or) && operands[0].(bool) == (e.Op == lpo.Or) {
				return operands[0]
			}
		}
		if t := e.Operands[0].Facts().Type; has("pair-dict-type") && !r.unchecked && e.Op == lpo.Equal && t.Kind == lpo.PairKind && !t.Flat {
			panic("Static error: the types differ")
		}
		if result := applyRecent(e.Op, operands); result != nil {
			return result
		}
		return apply(e.Op, operands)
	}
	return r.soFar
}

func apply(op *lpo.Op, x []value) value {
	first, last := x[0], x[len(x)-1]
	switch op {
	case lpo.And, lpo.Or:
		return last.(bool)
	case lpo.Not:
		return !first.(bool)
	case lpo.Equal:
		return key(first) == key(last)
	case lpo.Less:
		return first.(int32) < last.(int32)
	case lpo.Neg:
		if has("flaky-minus") && rand.IntN(2) == 0 {
			return first.(int32)
		}
		return -first.(int32)
	case lpo.Sub:
		return first.(int32) - last.(int32)
	case lpo.Div:
		a, b := first.(int32), last.(int32)
		if has("floor-division") && a%b != 0 && a < 0 != (b < 0) {
			return a/b - 1
		}
		return a / b
	case lpo.Add, lpo.VectorAdd:
		return arithmetic(lpo.Add, first, last)
	case lpo.Mul, lpo.VectorMul:
		return arithmetic(lpo.Mul, first, last)
	case lpo.MakePair, lpo.CallPair:
		return pair{first, last}
	case lpo.Fst:
		return first.(pair)[0]
	case lpo.Snd:
		return first.(pair)[1]
	case lpo.MakeList:
		return list(x)
	case lpo.Push:
		return append(slices.Clone(last.(list)), first)
	case lpo.Concat:
		for has("concat-hangs") {
			time.Sleep(time.Second)
		}
		if len(first.(list))+len(last.(list)) > rt.MaxElements {
			panic("too many elements")
		}
		return slices.Concat(first.(list), last.(list))
	case lpo.Top:
		return first.(list)[len(first.(list))-1]
	case lpo.Pop:
		return first.(list)[:len(first.(list))-1]
	case lpo.Length:
		return int32(len(first.(list)))
	case lpo.MakeUnit:
		if last.(int32) > rt.MaxElements {
			panic("too many elements")
		}
		unit := make(vector, last.(int32))
		unit[first.(int32)] = 1
		return unit
	case lpo.MakeDict:
		return dict{first.(int32): last}
	}

	d, k := first.(dict), x[1].(int32)
	if op != lpo.Update && d[k] == nil {
		panic("missing key")
	}
	if op == lpo.Get {
		return d[k]
	}
	if !has("update-in-place") {
		d = maps.Clone(d)
	}
	if d[k] = last; op == lpo.Delete {
		delete(d, k)
	}
	return d
}

func arithmetic(op *lpo.Op, a, b value) value {
	v, aIsVector := a.(vector)
	w, bIsVector := b.(vector)
	switch {
	case op == lpo.Add && !aIsVector:
		return a.(int32) + b.(int32)
	case !aIsVector && !bIsVector:
		return a.(int32) * b.(int32)
	case !aIsVector:
		return arithmetic(op, b, a)
	case op == lpo.Add && !bIsVector || bIsVector && len(v) != len(w):
		panic("the operands do not match")
	}
	result, product := slices.Clone(v), int32(0)
	for i := range v {
		switch {
		case op == lpo.Add:
			result[i] += w[i]
		case bIsVector:
			product += v[i] * w[i]
		case !has("scale-skips-first") || i > 0:
			result[i] *= b.(int32)
		}
	}
	if op == lpo.Mul && bIsVector {
		return product
	}
	return result
}
