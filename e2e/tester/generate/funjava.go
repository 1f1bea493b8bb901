package generate

import (
	"fmt"
	"slices"
	"strings"

	"lpgo/e2e/tester/course"
	"lpgo/frontend/source"
)

// A javaType is int, boolean, or an interface with its method.
type javaType struct {
	name, method string
	params       []*javaType
	result       *javaType // nil unless it is an interface
}

var javaInt, javaBoolean = &javaType{name: "int"}, &javaType{name: "boolean"}

type javaVariable struct {
	name string
	typ  *javaType
}

type javaWriter struct {
	*dice
	types []*javaType
	scope []javaVariable
	local string // the variable of main
	flaw  int    // the chance, in percent, of a static error at each place
}

func writeFunJava(d *dice, size int, plant source.Kind) (text string) {
	wanted := course.Succeeds
	if plant != source.Syntax {
		wanted = plant
	}
	d.attempt(wanted, func() string {
		w := &javaWriter{dice: d, types: []*javaType{javaInt, javaInt, javaInt, javaBoolean}}
		if plant == source.Static {
			w.flaw = 5
		}
		text = w.program(size)
		return text
	})
	return text
}

func (w *javaWriter) someType() *javaType { return pick(w.dice, w.types...) }

func (w *javaWriter) distinctNames(count int) (names []string) {
	for len(names) < count {
		if name := w.freshName(); !slices.Contains(names, name) || w.chance(w.flaw) {
			names = append(names, name)
		}
	}
	return names
}

// freshName returns a name. Java lets none hide another, so where that counts it is a letter that is not in use.
func (w *javaWriter) freshName() string {
	if !w.Defined {
		return w.name()
	}
	for range 100 {
		name := string(pick(w.dice, []rune("abcdefghijklnopqrstuvwxyz")...))
		if name != w.local && !slices.ContainsFunc(w.scope, func(v javaVariable) bool { return v.name == name }) {
			return name
		}
	}
	return "m"
}

func (w *javaWriter) program(size int) string {
	var parts []string
	names := []string{"I", "J", "Fun", "func", "x"}
	if w.Defined {
		names = []string{"I", "J", "K", "L", "N"}
	}
	for _, name := range names[:min(size, 1+w.IntN(5))] {
		parts = append(parts, w.declareInterface(name))
	}
	depth, local := 1+min(size, 2)+size/10, ""
	if typ := w.types[len(w.types)-1]; w.chance(92) || w.Defined {
		if w.chance(10) {
			typ = w.someType()
		}
		w.local = w.name()
		local = typ.name + " " + w.local + " = " + w.expression(typ, depth) + "; "
		w.scope = []javaVariable{{w.local, typ}}
	}
	printed := w.call(nil, depth)
	if printed == "" || w.chance(15) {
		printed = w.expression(pick(w.dice, javaInt, javaInt, javaBoolean), depth+1)
	}
	parts = append(parts, "class P { public static void main(String[] args) { "+local+"System.out.println("+printed+"); } }")
	w.Shuffle(len(parts), func(i, j int) { parts[i], parts[j] = parts[j], parts[i] })
	return strings.Join(parts, "\n")
}

// declareInterface lets a method return its own interface only if it takes
// one too. So a value of every type can be written.
func (w *javaWriter) declareInterface(name string) string {
	t := &javaType{name: name, method: pick(w.dice, "m", "m", "apply", w.name()), result: w.someType()}
	if w.Defined {
		t.method = "m"
	}
	var params []string
	for _, param := range w.distinctNames(pick(w.dice, 0, 1, 1, 1, 2, 2, 3)) {
		typ := w.someType()
		if w.chance(12) {
			typ, t.result = t, pick(w.dice, t, t.result)
		}
		t.params, params = append(t.params, typ), append(params, typ.name+" "+param)
	}
	w.types = append(w.types, t, t)
	if w.chance(w.flaw) {
		name = pick(w.dice, "I", "U")
	}
	return fmt.Sprintf("%sinterface %s { %s%s %s(%s); }", pick(w.dice, "", "@FunctionalInterface "), name,
		pick(w.dice, "", "public abstract "), t.result.name, t.method, strings.Join(params, ", "))
}

// visible returns the variables that no later one hides, and that satisfy wanted.
func (w *javaWriter) visible(wanted func(*javaType) bool) (found []javaVariable) {
	for i, v := range w.scope {
		if wanted(v.typ) && !slices.ContainsFunc(w.scope[i+1:], func(later javaVariable) bool { return later.name == v.name }) {
			found = append(found, v)
		}
	}
	return found
}

func (w *javaWriter) expression(t *javaType, depth int) string {
	if w.chance(w.flaw) {
		if t = w.someType(); w.chance(30) {
			return w.name()
		}
	}
	if depth > 0 && w.chance(60) {
		if call := w.call(t, depth-1); call != "" {
			return call
		}
	}
	vars := w.visible(func(other *javaType) bool { return other == t })
	switch {
	case t == javaInt && depth > 0 && w.chance(70):
		return "(" + w.expression(t, depth-1) + ") + (" + w.expression(t, depth-1) + ")"
	case len(vars) > 0 && (depth < 0 || w.chance(70)):
		return pick(w.dice, vars...).name
	case t == javaInt:
		return w.integer()
	case t == javaBoolean:
		return pick(w.dice, "true", "false")
	}
	return w.lambda(t, depth)
}

func (w *javaWriter) lambda(t *javaType, depth int) string {
	outer := len(w.scope)
	defer func() { w.scope = w.scope[:outer] }()
	names := w.distinctNames(len(t.params))
	for i, name := range names {
		w.scope = append(w.scope, javaVariable{name, t.params[i]})
	}
	if w.chance(w.flaw) {
		names = append(names, "X")
	}
	params := "(" + strings.Join(names, ", ") + ")"
	if len(names) == 1 && w.chance(50) {
		params = names[0]
	}
	if t.result.result != nil && depth <= 0 {
		depth = -1
	}
	return params + " -> " + w.expression(t.result, depth)
}

// call writes one or more calls in a row that give t, or anything if t is nil.
// It returns "" if no variable leads there.
func (w *javaWriter) call(t *javaType, depth int) string {
	callees := w.visible(func(callee *javaType) bool {
		return callee.result != nil && (t == nil || callee.result == t || callee.result.result == t)
	})
	if len(callees) == 0 {
		return ""
	}
	callee := pick(w.dice, callees...)
	text, have := callee.name, callee.typ
	for more := true; more; more = have != t && have.result != nil && (t != nil || w.chance(85)) {
		var args []string
		for _, param := range have.params {
			args = append(args, w.expression(param, depth-w.IntN(2)))
		}
		method := have.method
		if w.chance(w.flaw) {
			method, args = pick(w.dice, method, "o"), args[:w.IntN(len(args)+1)]
		}
		text, have = text+"."+method+"("+strings.Join(args, ", ")+")", have.result
	}
	return text
}
