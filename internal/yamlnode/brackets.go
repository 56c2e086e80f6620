package yamlnode

import (
	"strings"

	"millwright/internal/diag"
)

// bracketScan follows [ ] and { } through the lines, as YAML does, to find where they go wrong.
type bracketScan struct {
	doc  *document
	open []bracket
	// quote is the quotation mark that is open, if one is.
	quote bracket
	// hash is the first # that cut a line short while the outermost bracket was open.
	hash *diag.Position
}

type bracket struct {
	symbol       rune
	line, column int
}

var closing = map[rune]rune{'[': ']', '{': '}'}

// explainBrackets reports the first fault of brackets that open on or before a line.
func (d *document) explainBrackets(lastLine int) (diag.Diagnostic, bool) {
	scan := bracketScan{doc: d}
	for i, source := range d.lines {
		if scan.quote.symbol != 0 && i+1 >= lastLine {
			return d.position(scan.quote.line, scan.quote.column).Errorf("this quotation mark is not closed on its line; close it"), true
		}
		if len(scan.open) == 0 && i >= lastLine {
			break
		}
		if len(scan.open) > 0 && scan.quote.symbol == 0 && strings.HasPrefix(strings.TrimSpace(source), "- ") {
			break
		}
		if fault, found := scan.line(i+1, []rune(source)); found {
			return fault, true
		}
	}
	if len(scan.open) == 0 || scan.quote.symbol != 0 {
		return diag.Diagnostic{}, false
	}
	return scan.unclosed(), true
}

func (s *bracketScan) unclosed() diag.Diagnostic {
	last := s.open[len(s.open)-1]
	if s.hash != nil {
		return s.hash.Errorf("YAML takes this # to start a comment, so the %c is never closed; put the text in quotes", last.symbol)
	}
	return s.doc.position(last.line, last.column).Errorf("this %c is never closed; add %c where it ends", last.symbol, closing[last.symbol])
}

func (s *bracketScan) line(number int, line []rune) (diag.Diagnostic, bool) {
	// A bracket or a quote has its meaning only at the start of a value.
	atStart, colons := true, 0
	for i, r := range line {
		at := func() diag.Position { return s.doc.position(number, i+1) }
		inside, spaceNext := len(s.open) > 0, i+1 == len(line) || line[i+1] == ' '
		switch {
		case s.quote.symbol != 0:
			if r == s.quote.symbol && (r == '\'' || i == 0 || line[i-1] != '\\') {
				s.quote = bracket{}
			}
		case r == ' ':
		case r == '#' && (i == 0 || line[i-1] == ' '):
			s.noteComment(at(), string(line[i:]))
			return diag.Diagnostic{}, false
		case (r == '"' || r == '\'') && atStart:
			s.quote = bracket{r, number, i + 1}
		case (r == '[' || r == '{') && atStart:
			s.open, colons = append(s.open, bracket{r, number, i + 1}), 0
		case inside && (r == '[' || r == '{' || r == '?'):
			return at().Errorf("inside brackets YAML gives %c a meaning; put the text in quotes, or add a comma if a new item starts here", r), true
		case inside && (r == ']' || r == '}'):
			if fault, found := s.close(at(), line[i:]); found {
				return fault, true
			}
			atStart = false
		case inside && r == ',':
			atStart, colons = true, 0
		case r == ':' && spaceNext:
			if atStart, colons = true, colons+1; inside && colons > 1 {
				return at().Errorf("this value holds a second colon; add the comma that is missing before the key, or put the text in quotes"), true
			}
		default:
			atStart = atStart && r == '-' && spaceNext
		}
	}
	return diag.Diagnostic{}, false
}

func (s *bracketScan) noteComment(at diag.Position, comment string) {
	if len(s.open) > 0 && s.hash == nil && strings.ContainsAny(comment, "]}") {
		s.hash = &at
	}
}

// close takes the closing bracket with which the rest of a line starts.
func (s *bracketScan) close(at diag.Position, rest []rune) (diag.Diagnostic, bool) {
	if rest[0] != closing[s.open[len(s.open)-1].symbol] {
		return s.unclosed(), true
	}
	if s.open = s.open[:len(s.open)-1]; len(s.open) > 0 {
		return diag.Diagnostic{}, false
	}
	after := strings.TrimSpace(string(rest[1:]))
	return at.Errorf("nothing may follow this %c on its line; remove the rest, start it with #, or put the whole text in quotes", rest[0]),
		after != "" && after[0] != '#'
}
