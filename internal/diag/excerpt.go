package diag

import (
	"strings"
	"unicode"
)

const (
	excerptWidth  = 160
	excerptIndent = "\n    "
)

// excerpt shows a source line, cut to the part around the column, with a caret below.
func excerpt(source string, column int) string {
	if strings.TrimSpace(source) == "" {
		return ""
	}
	line := []rune(source)
	caret := min(max(column-1, 0), len(line))
	start := max(0, min(caret-excerptWidth/2, len(line)-excerptWidth))
	end := min(len(line), start+excerptWidth)
	shown := strings.Map(printable, string(line[start:end]))
	if start > 0 {
		shown = "…" + shown
		caret++
	}
	if end < len(line) {
		shown += "…"
	}
	return excerptIndent + shown + excerptIndent + strings.Repeat(" ", caret-start) + "^"
}

// printable keeps a file's control characters from moving the caret or driving the terminal.
func printable(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}
