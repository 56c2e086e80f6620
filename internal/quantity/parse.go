package quantity

import (
	"slices"
	"strings"
)

// MaxLength is the most bytes that one quantity may have.
const MaxLength = 2000

// Scope is what the names and the bare numbers of a quantity mean.
type Scope struct {
	Unit Unit
	// Parameters gives each parameter's index by its [Name].
	Parameters map[string]int
}

// Parse reads a quantity. The dimension that is wanted settles only whether "1/2 h" is half
// an hour or once in two hours; check the result with [Expr.Kind].
//
//	sum     = product {("+" | "-") product}
//	product = signed {("*" | "/" | "per") signed}
//	signed  = {"+" | "-"} raised [unit | "%" | parameter]
//	raised  = (number | parameter | "(" sum ")") ["^" exponent]
func (s Scope) Parse(text string, want Dimension) (*Expr, *Error) {
	if len(text) > MaxLength {
		return nil, errorAt(0, "a quantity may be at most %d characters long; name its parts as parameters", MaxLength)
	}
	tokens, err := scan(text)
	if err != nil {
		return nil, err
	}
	p := parser{Scope: s, tokens: tokens}
	if want == Duration {
		p.joinFraction()
	}
	if p.isRange() {
		return nil, errorAt(0, "this reads as a range; write one value, or {fuzzy: [low, likely, high]} for an uncertain one")
	}
	expr := p.sum()
	if next := p.peek(0); next.kind == ')' {
		p.fail(next, "this bracket closes nothing; remove it")
	} else if next.kind != endToken {
		p.fail(next, "`%s` cannot follow what stands before it; put an operator such as * between them", next.text)
	}
	if p.err != nil {
		return nil, p.err
	}
	return expr, nil
}

// parser keeps its first error and then sees only the end, so its steps need not check.
type parser struct {
	Scope
	tokens []token
	err    *Error
}

func (p *parser) peek(ahead int) token { return p.tokens[min(ahead, len(p.tokens)-1)] }

func (p *parser) take() token {
	next := p.peek(0)
	if len(p.tokens) > 1 {
		p.tokens = p.tokens[1:]
	}
	return next
}

func (p *parser) fail(at token, format string, args ...any) *Expr {
	if p.err == nil {
		p.err = errorAt(at.offset, format, args...)
	}
	p.tokens = p.tokens[len(p.tokens)-1:]
	return Constant(0, Bare)
}

// word gives the lower-case text of a name that is no parameter.
func (p *parser) word(t token) string {
	if _, isParameter := p.Parameters[t.text]; t.kind != nameToken || isParameter {
		return ""
	}
	return strings.ToLower(t.text)
}

func (p *parser) isUnit(t token) bool {
	_, ok := ParseUnit(p.word(t))
	return ok
}

func (p *parser) joinFraction() {
	if t := p.tokens; len(t) == 5 && t[0].kind == numberToken && t[1].kind == '/' && t[2].kind == numberToken && p.isUnit(t[3]) {
		t[2].value = t[0].value / t[2].value
		p.tokens = t[2:]
	}
}

// isRange finds "4-8 h", which is no subtraction, and "4 to 8".
func (p *parser) isRange() bool {
	if p.peek(0).kind != numberToken || p.peek(2).kind != numberToken {
		return false
	}
	endsInUnit := p.isUnit(p.peek(3)) || p.isUnit(p.peek(4)) && p.peek(5).kind == endToken
	return p.word(p.peek(1)) == "to" || p.peek(1).kind == '-' && endsInUnit
}

func (p *parser) sum() *Expr {
	expr := p.product()
	for p.peek(0).kind == '+' || p.peek(0).kind == '-' {
		expr = join(operator(p.take().kind), expr, p.product())
	}
	return expr
}

func (p *parser) product() *Expr {
	expr := p.signed(add)
	for {
		op, ok := p.takeProductOperator()
		if !ok {
			return expr
		}
		expr = join(op, expr, p.signed(op))
	}
}

// events are the words that may say what a rate counts, as in "3 failures per year".
var events = []string{"failure", "failures", "repair", "repairs", "stop", "stops", "event", "events", "time", "times"}

func (p *parser) takeProductOperator() (operator, bool) {
	isPer := func(ahead int) bool {
		word := p.word(p.peek(ahead))
		return p.peek(ahead).kind == '/' || word == "per" || (word == "a" || word == "an") && p.isUnit(p.peek(ahead+1))
	}
	next := p.peek(0)
	unitFraction := next.text == "1" && p.peek(1).kind == '/' && p.isUnit(p.peek(2))
	if unitFraction || slices.Contains(events, p.word(next)) && isPer(1) {
		p.take()
	}
	switch {
	case isPer(0):
		p.take()
		return divide, true
	case next.kind == '*' || p.word(next) == "x":
		p.take()
		return multiply, true
	}
	return 0, false
}

// signed reads the operand that follows an operator.
func (p *parser) signed(after operator) *Expr {
	switch next := p.peek(0); {
	case next.kind == '+':
		p.take()
		return p.signed(after)
	case next.kind == '-':
		p.take()
		return join(multiply, Constant(-1, Of(Number)), p.signed(after))
	case after == divide && p.isUnit(next), after == multiply && p.isUnit(next) && (len(next.text) > 1 || isSymbol(next.text)):
		return p.withUnit(Constant(1, Of(Number)))
	case after == divide && multiples[p.word(next)] != 0:
		return p.suffixed(Constant(1, Bare), after)
	}
	return p.suffixed(p.raised(), after)
}

func isSymbol(text string) bool { return slices.Contains(Symbols(), text) }

var (
	multiples = map[string]float64{"thousand": 1e3, "million": 1e6, "billion": 1e9}
	// hoursPerFailure holds the units of rate that have names of their own.
	hoursPerFailure = map[string]float64{"fpmh": 1e6, "fit": 1e9, "fits": 1e9}
)

// suffixed reads what may follow a value with no operator between.
func (p *parser) suffixed(value *Expr, after operator) *Expr {
	next := p.peek(0)
	word := p.word(next)
	switch {
	case next.kind == '%' || word == "percent":
		p.take()
		if value.op == constant {
			return Constant(value.value/100, Of(Number))
		}
		return join(divide, value, Constant(100, Of(Number)))
	case multiples[word] != 0:
		p.take()
		return p.suffixed(join(multiply, value, Constant(multiples[word], Bare)), after)
	case hoursPerFailure[word] != 0:
		p.take()
		return join(divide, value, Constant(hoursPerFailure[word]/p.Unit.Hours(), Of(Duration)))
	case p.isUnit(next):
		return p.compound(value)
	case next.kind == '(' || next.kind == nameToken && word == "":
		if value.op != constant || after == divide {
			return p.fail(next, "an operator is missing before `%s`; write * to multiply, with brackets around a whole divisor", next.text)
		}
		return join(multiply, value, p.raised())
	case word == "m":
		return p.fail(next, "`%s` could be minutes or months; write min or mo", next.text)
	case word != "" && !slices.Contains(events, word) && !slices.Contains([]string{"per", "a", "an", "x"}, word):
		return p.fail(next, "`%s` is neither a unit nor a parameter; the units are %s, FPMH and FIT", next.text, strings.Join(Symbols(), ", "))
	}
	return value
}

// compound reads a value's unit, and any smaller parts, as in "1 h 30 min".
func (p *parser) compound(value *Expr) *Expr {
	unit, _ := ParseUnit(p.peek(0).text)
	total := p.withUnit(value)
	for p.peek(0).kind == numberToken && p.isUnit(p.peek(1)) {
		smaller, _ := ParseUnit(p.peek(1).text)
		if smaller.In(unit) >= 1 {
			break
		}
		unit, total = smaller, join(add, total, p.withUnit(Constant(p.take().value, Bare)))
	}
	return total
}

func (p *parser) withUnit(value *Expr) *Expr {
	unit, _ := ParseUnit(p.take().text)
	length := Constant(unit.In(p.Unit), Of(Duration))
	switch {
	case p.peek(0).kind == '^':
		p.take()
		return join(multiply, value, join(power, length, p.exponent()))
	case p.peek(0).text == "-" && p.peek(1).text == "1" && p.peek(2).kind == endToken && p.peek(1).offset == p.peek(0).offset+1:
		return p.fail(p.peek(0), "a unit followed by -1 reads two ways; write a rate as in 0.01/%v", unit)
	case value.op == constant && value.kind == Bare && unit == p.Unit:
		return Constant(value.value, Of(Duration))
	case value.op == constant && value.kind == Bare:
		// Dividing last keeps 90 min at exactly 1.5 h.
		return Constant(value.value*unit.In(Second)/p.Unit.In(Second), Of(Duration))
	}
	return join(multiply, value, length)
}

func (p *parser) raised() *Expr {
	base := p.atom()
	if p.peek(0).kind != '^' {
		return base
	}
	p.take()
	return join(power, base, p.exponent())
}

func (p *parser) exponent() *Expr {
	if p.peek(0).kind == '+' {
		p.take()
	}
	if p.peek(0).kind != '-' {
		return p.raised()
	}
	p.take()
	magnitude := p.raised()
	if magnitude.op == constant {
		return Constant(-magnitude.value, magnitude.kind)
	}
	return join(multiply, Constant(-1, Of(Number)), magnitude)
}

func (p *parser) atom() *Expr {
	switch next := p.take(); next.kind {
	case numberToken:
		return Constant(next.value, Bare)
	case nameToken:
		return p.named(next)
	case '(':
		inner := p.sum()
		if p.take().kind != ')' {
			return p.fail(next, "this bracket is never closed; add ) where it ends")
		}
		return inner
	case endToken:
		return p.fail(next, "the quantity ends too soon; add a number or a parameter")
	default:
		return p.fail(next, "`%s` needs a number or a parameter before it; add one", next.text)
	}
}

func (p *parser) named(name token) *Expr {
	if index, ok := p.Parameters[name.text]; ok {
		return Reference(index)
	}
	if p.peek(0).kind == '(' {
		return p.fail(name, "there is no function `%s`; use only + - * / ^ and brackets", name.text)
	}
	if slices.Contains([]string{"inf", "infinity", "infinite", "never", "nan"}, p.word(name)) {
		return p.fail(name, "`%s` is not a number; for something that never happens, write a rate of 0", name.text)
	}
	failed := p.fail(name, "there is no parameter `%s`", name.text)
	p.err.Name = name.text
	return failed
}
