package project

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"lpgo/frontend"
)

// openJava tries the programs of a project, the likeliest first, until one knows a language through and through.
func (p *Project) openJava(ctx context.Context, files Files) error {
	jdk, err := findJDK()
	if err != nil {
		return err
	}
	programs, err := p.programsOf(javaUnits(files))
	if err != nil {
		return err
	}
	var best *launch
	var unbuilt error
	var tried string
	for i, program := range programs {
		l := &launch{program: program, jdk: jdk, main: program[0].main, classes: filepath.Join(p.dir, strconv.Itoa(i), "classes")}
		complaints, err := p.compile(ctx, l, program, strconv.Itoa(i))
		if err != nil {
			return err
		}
		if complaints != "" {
			if i == 0 {
				unbuilt = &Failure{Unbuilt, jdk.shortfall(complaints) + "javac says, of " + l.main + ":\n" + firstLines(complaints, 15)}
			}
			tried += "    " + l.main + " does not compile\n"
			continue
		}
		if tried += p.audition(ctx, l); l.language != nil && (best == nil || l.fit > best.fit) {
			best = l
		}
		if l.fit == 1 {
			break
		}
	}
	// An earlier lab that still runs must not stand in for a project that does not compile.
	switch {
	case unbuilt != nil && (best == nil || best.fit < 1):
		return unbuilt
	case best == nil:
		return &Failure{Unstarted, "no main class runs the simplest program, which prints 1; -main chooses one. These were tried:\n" + tried}
	case best.fit == 0 && p.Language == nil:
		// No collection works yet, so the names of the classes must tell.
		best.language = slices.MaxFunc(frontend.Languages, func(a, b *frontend.Language) int { return classesFor(best.program, a) - classesFor(best.program, b) })
		if classesFor(best.program, best.language) == 0 {
			return &Failure{Unstarted, best.main + " runs, but knows the collections of no language; name one with -lang"}
		}
	}
	p.use(best)
	p.Language = best.language
	p.Chosen = fmt.Sprintf("%s, run as `java %s` on %s", best.language.Name, strings.Join(append([]string{best.main}, best.flags...), " "), jdk)
	return nil
}

// programsOf returns the units of each program that is worth trying, the likeliest first.
func (p *Project) programsOf(units []*unit) (programs [][]*unit, err error) {
	const mostTried = 12
	var mains []string
	for _, u := range units {
		if u.main == "" {
			continue
		}
		if mains = append(mains, u.main); p.Main == "" || u.main == p.Main || strings.HasSuffix(u.main, "."+p.Main) {
			programs = append(programs, u.closure(units))
		}
	}
	switch {
	case mains == nil:
		return nil, &Failure{Unstarted, "none of its classes has a main method"}
	case programs == nil:
		return nil, &Failure{Unstarted, "it has no main class " + p.Main + ", but has " + strings.Join(mains, ", ")}
	}
	slices.SortStableFunc(programs, func(a, b []*unit) int { return cmp.Compare(promise(b, p.Language), promise(a, p.Language)) })
	return programs[:min(len(programs), mostTried)], nil
}

// compile builds a program, with the harness, in a folder of its own. It returns javac's errors, if any.
func (p *Project) compile(ctx context.Context, l *launch, program []*unit, folder string) (complaints string, err error) {
	// The copies have plain names, whatever the system makes of the folders' own. Errors get those back.
	var list string
	var originals []string
	for i, u := range append(slices.Clip(program), &unit{path: "Warm.java", text: warmSource}) {
		copied := path.Join(fmt.Sprintf("unit%d", i), path.Base(u.path))
		if _, err := p.place(path.Join(folder, copied), u.text); err != nil {
			return "", &Failure{Unbuilt, "cannot copy " + u.path}
		}
		list, originals = list+`"`+copied+"\"\n", append(originals, filepath.FromSlash(copied), u.path)
	}
	if _, err := p.place(folder+"/sources", list); err != nil {
		return "", err
	}
	javac := []string{l.jdk.javac, "-J-Duser.language=en"}
	for _, flag := range append(slices.Clip(quickStart), p.Sandbox.javaFlags()...) {
		javac = append(javac, "-J"+flag)
	}
	// Inline concatenation spares each run the making of a class for every `+`.
	javac = append(javac, "-encoding", "UTF-8", "-proc:none", "-nowarn", "-XDstringConcat=inline", "-cp", "classes", "-d", "classes", "@sources")
	complaints, err = p.build(ctx, folder, []string{l.jdk.home}, javac...)
	if strings.Contains(complaints, "--enable-preview") && l.jdk.version > 0 {
		again, err := p.build(ctx, folder, []string{l.jdk.home}, append(javac, "--enable-preview", "--release", strconv.Itoa(l.jdk.version))...)
		if l.preview = true; again == "" {
			return "", err
		}
	}
	return strings.NewReplacer(originals...).Replace(complaints), err
}

// use makes a launch the project's subject.
func (p *Project) use(l *launch) {
	java := slices.Concat([]string{l.jdk.java}, quickStart, p.Sandbox.javaFlags())
	if l.preview {
		java = append(java, "--enable-preview")
	}
	p.confined([]string{l.jdk.home})
	p.Command = slices.Concat(java, []string{"-cp", l.classes, l.main}, l.flags)
	if p.warm == nil || p.warm.launch != l {
		p.warm.stop()
		p.warm = &warmJVMs{launch: l, confine: p.Confine, java: java}
	}
	p.Warm = p.warm.run
}
