package yamlnode

import (
	"regexp"
	"sort"
	"strings"
	"unicode/utf8"

	"millwright/internal/diag"
)

var (
	errorPrefix = regexp.MustCompile(`^yaml: (line \d+: )?`)
	tightColon  = regexp.MustCompile(`^[\s-]*([\pL_][\pL\pN_]*):[^\s/]`)
	tightDash   = regexp.MustCompile(`^\s*([-–—•*])[\pL{]|^\s*([–—•*]) `)
	equalsSign  = regexp.MustCompile(`^[\s-]*([\pL_][\pL\pN_]*)\s*=`)
)

// explain turns a syntax error, which yaml.v3 words for programmers and places roughly, into a remedy at its place.
func (d *document) explain(text string, err error) diag.Diagnostic {
	problem := errorPrefix.ReplaceAllString(err.Error(), "")
	at := d.locate(text, err)
	line := at.Line - d.firstLine + 1
	if fault, found := d.explainIndent(line); found {
		return fault
	}
	if strings.Contains(problem, "max depth") {
		return at.Errorf("the nesting is deeper than the limit of %d levels; flatten it", MaxDepth)
	}
	if fault, found := d.explainBrackets(line); found {
		return fault
	}
	if fault, found := d.explainLine(line); found {
		return fault
	}
	has := func(words string) bool { return strings.Contains(problem, words) }
	indent := len(at.Source) - len(strings.TrimLeft(at.Source, " -"))
	switch {
	case has("mapping values are not allowed") && strings.Count(at.Source+" ", ": ") > 1:
		return at.Errorf("YAML takes this second colon to start a key; put the whole text in quotes")
	case has("unknown anchor"), has("alphabetic or numeric"):
		// The parser may have read on to a later line before it looked the alias up.
		for ; line > 1 && !strings.ContainsAny(string([]rune(at.Source)[:min(at.Column, utf8.RuneCountInString(at.Source))]), "*&"); line-- {
			at = d.position(line-1, len(d.lines[line-2]))
		}
		before := string([]rune(at.Source)[:min(at.Column, utf8.RuneCountInString(at.Source))])
		at.Column = max(1, utf8.RuneCountInString(before[:strings.LastIndexAny(before, "*&")+1]))
		return at.Errorf("YAML takes a value that starts with * or & as an alias, and none has this name; put the text in quotes")
	case has("cannot start any token"), has("block sequence entries are not allowed"), has("comment or line break"):
		return at.Errorf("YAML does not let a value start with this character; put the text in quotes")
	case has("escape"), has("hexdecimal"):
		return at.Errorf(`inside double quotes a backslash starts an escape; use single quotes, or / in a path`)
	case has("unexpected end of stream"), has("unexpected document indicator"):
		return at.Errorf("this quotation mark is never closed; close it")
	case has("could not find expected ':'"):
		return d.lineWithoutKey(line).Errorf("this line has no key; write it as key: value, or indent it to continue the text above")
	case has("second document"), has("document start"):
		return at.Errorf("this line is outside the settings above; line it up with them, and remove any --- between")
	case has("expected ','"), has("node content"):
		return at.Errorf("the list or mapping here cannot be read; put a comma between items, and quotes around text that holds any of , : ? [ ] { }")
	case has("mapping values are not allowed"), has("expected '-'") && !strings.HasPrefix(strings.TrimSpace(at.Source), "-"), at.Column <= indent+2:
		at.Column = len(at.Source) - len(strings.TrimLeft(at.Source, " ")) + 1
		return at.Errorf("this line does not line up with those above; give the keys of one item the same indentation, and start each item of a list with a dash")
	}
	return at.Errorf("this line cannot be read as YAML (%s); check its indentation, and put quotes around the whole of a text that holds quotes or brackets", problem)
}

// locate finds the character that brings the error about: the end of the shortest start of the text that fails alike.
func (d *document) locate(text string, err error) diag.Position {
	end := sort.Search(len(text), func(length int) bool {
		for length < len(text) && !utf8.RuneStart(text[length]) {
			length++
		}
		_, partial := decode(text[:length] + "\n")
		return partial != nil && partial.Error() == err.Error()
	})
	before := strings.TrimRight(text[:end], " \n")
	lineStart := strings.LastIndexByte(before, '\n') + 1
	return d.position(strings.Count(before, "\n")+1, utf8.RuneCountInString(before[lineStart:]))
}

// explainIndent looks for a tab on the line, or on the one before, whose fault may only show later.
func (d *document) explainIndent(line int) (diag.Diagnostic, bool) {
	for i := max(line-1, 1); i <= line; i++ {
		source := d.lines[i-1]
		indent := source[:len(source)-len(strings.TrimLeft(source, " \t-"))]
		if tab := strings.IndexByte(indent, '\t'); tab >= 0 {
			return d.position(i, tab+1).Errorf("YAML does not allow a tab in indentation; indent with spaces"), true
		}
	}
	return diag.Diagnostic{}, false
}

// explainLine looks for the slips that spoil one line, on this one and the one before.
func (d *document) explainLine(line int) (diag.Diagnostic, bool) {
	for i := max(line-1, 1); i <= line; i++ {
		source := d.lines[i-1]
		at := func(offset int) diag.Position { return d.position(i, utf8.RuneCountInString(source[:offset])+1) }
		if match := tightColon.FindStringSubmatchIndex(source); match != nil {
			return at(match[3]).Errorf("a space must follow the colon after `%s`; add one", source[match[2]:match[3]]), true
		}
		if match := equalsSign.FindStringSubmatchIndex(source); match != nil {
			return at(match[1]-1).Errorf("a colon, not =, gives a key its value; write `%s: …`", source[match[2]:match[3]]), true
		}
		if match := tightDash.FindStringSubmatchIndex(source); match != nil {
			return at(max(match[2], match[4])).Errorf("an item of a list starts with a plain dash and a space; write `- `"), true
		}
	}
	return diag.Diagnostic{}, false
}

// lineWithoutKey steps back from where the missing colon was noticed to the line that lacks it.
func (d *document) lineWithoutKey(line int) diag.Position {
	for i := line; i >= max(line-20, 1); i-- {
		if text := strings.TrimSpace(d.lines[i-1]); text != "" && text[0] != '#' && !strings.Contains(text+" ", ": ") {
			line = i
			break
		}
	}
	source := d.lines[line-1]
	return d.position(line, len(source)-len(strings.TrimLeft(source, " "))+1)
}
