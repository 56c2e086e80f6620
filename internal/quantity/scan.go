package quantity

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Error is a fault in the text of a quantity.
type Error struct {
	// Offset counts the characters before the fault.
	Offset  int
	Message string
	// Name is set if the fault is a name that means nothing, so that the caller can suggest another.
	Name string
}

func (e *Error) Error() string { return e.Message }

func errorAt(offset int, format string, args ...any) *Error {
	return &Error{Offset: offset, Message: fmt.Sprintf(format, args...)}
}

type tokenKind byte

// An operator's or a bracket's kind is its own character.
const (
	endToken tokenKind = iota
	numberToken
	nameToken
)

type token struct {
	kind   tokenKind
	text   string
	value  float64
	offset int
}

// Name gives the one form of a name that can be typed in several: µ and μ are one letter, and λ₁ is λ1.
func Name(text string) string { return norm.NFKC.String(text) }

// IsName reports whether text can name a parameter.
func IsName(text string) bool {
	for i, r := range text {
		if !inName(r) || i == 0 && !startsName(r) {
			return false
		}
	}
	return text != ""
}

func startsName(r rune) bool { return unicode.IsLetter(r) || r == '_' }
func isDigit(r rune) bool    { return '0' <= r && r <= '9' }

func inName(r rune) bool {
	return startsName(r) || isDigit(r) || '₀' <= r && r <= '₉' || unicode.IsMark(r)
}

// plainSign maps the signs of typeset text to those of a keyboard.
func plainSign(r rune) rune {
	switch r {
	case '−', '–', '‐', '‑':
		return '-'
	case '×', '·', '⋅', '∗':
		return '*'
	case '÷', '⁄', '∕':
		return '/'
	}
	if unicode.IsSpace(r) {
		return ' '
	}
	return r
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"

// slips are the ways of writing a number that would be misread, or refused with no clear reason.
var slips = []struct {
	pattern *regexp.Regexp
	remedy  string
}{
	{regexp.MustCompile(`\d,\d`), "a number cannot hold a comma; use a decimal point and no thousands separator, as in 0.05 or 12000"},
	{regexp.MustCompile(`(^|[^\pL\pN_])\d+[ _'’]\d{3}\b|\d\.\d+\.\d`), "a number cannot hold a thousands separator; write the digits together, as in 12000"},
	{regexp.MustCompile(`\d:\d`), "a time with a colon reads two ways; write it with units, as in 1 h 30 min"},
	{regexp.MustCompile(`\d ?[*x] ?10-\d`), "a power of ten seems to have lost its superscript; write it as in 2e-3 or 2*10^-3"},
	{regexp.MustCompile(`(?i)^[-+]?\.(inf|nan)$|∞`), "a value must be a finite number; for something that never happens, write a rate of 0"},
	{regexp.MustCompile(`^0[xob][0-9a-fA-F]+$`), "only decimal numbers are read; write it in decimal"},
	{regexp.MustCompile(`^\d{4}-\d\d-\d\d$`), "this is a date; write a number, with its unit if it has one"},
	{regexp.MustCompile(`^[~≈<>≤≥]|±|\+/-`), "a value must be one number; write that, or {fuzzy: [low, likely, high]} for an uncertain rate"},
}

func scan(text string) ([]token, *Error) {
	text = strings.Map(plainSign, text)
	if value, unit, _ := strings.Cut(text, " "); !isPlainNumber(value) || unit != "" && !IsName(unit) {
		for _, slip := range slips {
			if match := slip.pattern.FindStringIndex(text); match != nil {
				return nil, errorAt(utf8.RuneCountInString(text[:match[0]]), "%s", slip.remedy)
			}
		}
	}
	runes := []rune(text)
	tokens := make([]token, 0, 4)
	for at := 0; at < len(runes); {
		if runes[at] == ' ' {
			at++
			continue
		}
		found, length, err := scanToken(runes[at:tokenLimit(runes, at)])
		if err != nil {
			err.Offset = at
			return nil, err
		}
		if strings.ContainsRune(superscripts, runes[at]) {
			tokens = append(tokens, token{kind: '^', text: "^", offset: at})
		}
		found.offset = at
		tokens, at = append(tokens, found), at+length
	}
	return append(tokens, token{offset: len(runes)}), nil
}

// isPlainNumber spares the commonest values the search for slips.
func isPlainNumber(text string) bool {
	return strings.Trim(text, "0123456789.") == "" && strings.Count(text, ".") <= 1
}

// tokenLimit ends a unit that stands between digits, as in "1h30min", where a name would run on.
func tokenLimit(runes []rune, at int) int {
	end := at + span(runes[at:], unicode.IsLetter)
	if at > 0 && isDigit(runes[at-1]) && end < len(runes) && isDigit(runes[end]) {
		rest := strings.TrimLeft(string(runes[end:]), "0123456789 ")
		_, isUnit := ParseUnit(string(runes[at:end]))
		if _, unitFollows := ParseUnit(rest); isUnit && unitFollows {
			return end
		}
	}
	return len(runes)
}

func scanToken(runes []rune) (token, int, *Error) {
	first := runes[0]
	switch {
	case isDigit(first) || first == '.' && len(runes) > 1 && isDigit(runes[1]):
		length := numberLength(runes)
		number, err := numberFrom(string(runes[:length]))
		return number, length, err
	case strings.ContainsRune(superscripts, first):
		length := span(runes, func(r rune) bool { return strings.ContainsRune(superscripts, r) })
		number, err := numberFrom(strings.Map(plainSign, Name(string(runes[:length]))))
		return number, length, err
	case first == 'x' && strings.HasPrefix(string(runes), "x10^"):
		return token{kind: '*', text: "x"}, 1, nil
	case startsName(first):
		length := span(runes, inName)
		name := Name(string(runes[:length]))
		if _, isUnit := ParseUnit(name); isUnit && string(runes[length:]) == "." {
			length++
		}
		return token{kind: nameToken, text: name}, length, nil
	case first == '*' && len(runes) > 1 && runes[1] == '*':
		return token{kind: '^', text: "**"}, 2, nil
	case strings.ContainsRune("+-*/^()%", first):
		return token{kind: tokenKind(first), text: string(first)}, 1, nil
	case unicode.Is(unicode.Sc, first):
		return token{}, 0, errorAt(0, "a number cannot hold the currency sign %c; leave it out, and name the currency under `economics`", first)
	case first == ',' || first == ';':
		return token{}, 0, errorAt(0, "one value is wanted here; to list several, write them in brackets with commas, as in [1, 2]")
	}
	return token{}, 0, errorAt(0, "`%c` cannot be part of a quantity; use numbers, units, parameters and + - * / ^ ( )", first)
}

func span(runes []rune, belongs func(rune) bool) int {
	length := 0
	for length < len(runes) && belongs(runes[length]) {
		length++
	}
	return length
}

func numberLength(runes []rune) int {
	length := span(runes, func(r rune) bool { return isDigit(r) || r == '.' })
	rest := runes[length:]
	if len(rest) < 2 || rest[0] != 'e' && rest[0] != 'E' {
		return length
	}
	start := 1
	if rest[1] == '+' || rest[1] == '-' {
		start++
	}
	if digits := span(rest[start:], isDigit); digits > 0 {
		return length + start + digits
	}
	return length
}

func numberFrom(text string) (token, *Error) {
	const smallest = 1e-300
	value, err := strconv.ParseFloat(text, 64)
	mantissa, _, _ := strings.Cut(strings.ToLower(text), "e")
	switch {
	case math.IsInf(value, 0):
		return token{}, errorAt(0, "%s is too large to compute with; check its exponent", text)
	case err != nil:
		return token{}, errorAt(0, "`%s` is not a number; write one such as 0.05 or 2e-3", text)
	case math.Abs(value) < smallest && strings.ContainsAny(mantissa, "123456789"):
		return token{}, errorAt(0, "%s is too small to compute with; check its exponent, or write 0", text)
	}
	return token{kind: numberToken, text: text, value: value}, nil
}
