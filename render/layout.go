package render

import (
	"errors"
	"html/template"
	"io"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"millwright/internal/diag"
	"millwright/internal/study"
	"millwright/internal/textfile"
	"millwright/internal/yamlnode"
	"millwright/templates"
)

const layoutName = "layout.html"

// templateFile is a built-in file, or one from the site's own templates folder.
type templateFile struct {
	name, text string
	// file is what messages call it.
	file string
	// own says that it is the site's, and added that no built-in file has its name.
	own, added bool
}

// readTemplates gives the built-in files, with the site's own in their place or after them.
func readTemplates(own fs.FS, folder string) ([]templateFile, diag.List) {
	var files []templateFile
	err := eachFile(templates.Files(), isTemplateFile, func(name string, data []byte) {
		files = append(files, templateFile{name: name, text: string(data), file: name})
	})
	if own == nil || err != nil {
		return files, diag.From(err, diag.Position{File: folder})
	}
	if _, err := fs.Stat(own, "."); errors.Is(err, fs.ErrNotExist) {
		return files, nil
	}
	err = eachFile(own, isTemplateFile, func(name string, data []byte) {
		file := templateFile{name: name, text: string(data), file: path.Join(folder, name), own: true}
		if slices.Contains([]string{".html", ".css", ".js"}, path.Ext(name)) {
			file.text, _ = textfile.Decode(data)
		}
		if i := slices.IndexFunc(files, func(f templateFile) bool { return f.name == name }); i >= 0 {
			files[i] = file
		} else {
			file.added = true
			files = append(files, file)
		}
	})
	return files, diag.From(err, diag.Position{File: folder})
}

// layout is the HTML templates, parsed.
type layout struct {
	root  *template.Template
	files []templateFile
}

func newLayout(files []templateFile) (*layout, diag.List) {
	l := &layout{root: template.New("")}
	var problems diag.List
	for _, file := range files {
		if path.Ext(file.name) == ".html" {
			l.files = append(l.files, file)
			_, err := l.root.New(file.name).Parse(file.text)
			problems = append(problems, l.explain(err)...)
		}
	}
	if len(problems) == 0 {
		// A trial finds most faults once, before any study is solved.
		links := []navLink{{"Title", "index.html"}}
		const content = "the page’s content"
		var trial strings.Builder
		problems = l.execute(&trial, view{Kind: studyKind, Meta: []study.Label{{}}, Breadcrumbs: links, Menu: links, Content: content})
		if len(problems) == 0 && !strings.Contains(trial.String(), content) {
			problems = diag.List{l.blame(layoutName).position(1, 0).Warnf("a study's page will have no report in it; write {{.Content}} where the report belongs")}
		}
	}
	return l, append(problems, l.unused()...)
}

func (l *layout) execute(out io.Writer, v view) diag.List {
	return l.explain(l.root.ExecuteTemplate(out, layoutName, v))
}

// unused warns of a template that overrides nothing and that nothing calls, which is likely to be misnamed.
func (l *layout) unused() diag.List {
	var builtIn []string
	var warnings diag.List
	for _, file := range l.files {
		calls := func(other templateFile) bool { return strings.Contains(other.text, `"`+file.name+`"`) }
		switch {
		case !file.added:
			builtIn = append(builtIn, file.name)
		case !slices.ContainsFunc(l.files, calls) && !strings.Contains(file.text, "define "):
			warnings = append(warnings, file.position(1, 0).Warnf(
				"no built-in template has this name, and no template calls it; %s", yamlnode.Advice(file.name, builtIn)))
		}
	}
	return warnings
}

var (
	// templateFault matches the errors of parsing, escaping and executing: "template: NAME:LINE:BYTE: message".
	templateFault = regexp.MustCompile(`(?s)^(?:html/)?template: ?([^:]*)(?::(\d+))?(?::(\d+))?: (?:executing "[^"]*" at <.*?>: )?(.*)$`)
	unknownField  = regexp.MustCompile(`^can't evaluate field (\w+) in type (\S+)`)
	viewFields    = map[string][]string{
		"render.view":     strings.Fields("Site Kind Title Description Date Draft Meta URL Root Breadcrumbs Menu Head Contents Content"),
		"render.siteView": {"Title", "Logo", "BaseURL"},
		"render.navLink":  {"Title", "URL"},
		"study.Label":     {"Name", "Value"},
	}
)

// explain puts a template's error at its place in the file.
func (l *layout) explain(err error) diag.List {
	if err == nil {
		return nil
	}
	match := templateFault.FindStringSubmatch(err.Error())
	if match == nil {
		return diag.List{l.blame("").position(1, 0).Errorf("%v", err)}
	}
	line, _ := strconv.Atoi(match[2])
	offset, _ := strconv.Atoi(match[3])
	message := match[4]
	if field := unknownField.FindStringSubmatch(message); field != nil {
		message = "there is no `." + field[1] + "` here; " + yamlnode.Advice(field[1], viewFields[field[2]])
	} else if strings.Contains(message, "ends in a non-text context") {
		message = "the template ends inside a tag, an attribute or a comment; close it"
	}
	file := l.blame(match[1])
	if file.name != match[1] {
		line, offset = 1, 0
	}
	return diag.List{file.position(line, offset).Errorf("%s", message)}
}

// blame gives the site's template of that name. A fault that only shows in a built-in one comes from one of the site's.
func (l *layout) blame(name string) templateFile {
	own := slices.DeleteFunc(slices.Clone(l.files), func(f templateFile) bool { return !f.own })
	if len(own) == 0 {
		own = l.files
	}
	return own[max(0, slices.IndexFunc(own, func(f templateFile) bool { return f.name == name }))]
}

func (f templateFile) position(line, offset int) diag.Position {
	lines := strings.Split(f.text, "\n")
	line = min(max(line, 1), len(lines))
	text := lines[line-1]
	return diag.Position{File: f.file, Line: line, Column: utf8.RuneCountInString(text[:min(offset, len(text))]) + 1, Source: text}
}
