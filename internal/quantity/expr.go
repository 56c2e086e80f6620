// Package quantity reads numbers with units of time, and arithmetic on them and on named parameters.
//
// A number with no unit is bare: it stands for a rate, a duration or a plain number, whichever
// is wanted, in the scope's unit of time. Anything with a unit has a dimension, which is checked.
package quantity

import (
	"errors"
	"fmt"
	"math"
)

// Expr is a parsed quantity. It refers to parameters by their indices, and never changes.
type Expr struct {
	op          operator
	value       float64
	kind        Kind
	parameter   int
	left, right *Expr
}

type operator byte

const (
	constant operator = iota
	reference
	add      operator = '+'
	subtract operator = '-'
	multiply operator = '*'
	divide   operator = '/'
	power    operator = '^'
)

// Kind is what is known of a quantity's dimension.
type Kind struct {
	Dimension Dimension
	// bare is true if a number with no unit is a factor.
	bare bool
}

// Bare is the kind of a number with no unit.
var Bare = Kind{bare: true}

// Of gives the kind of a quantity that states its dimension.
func Of(dimension Dimension) Kind { return Kind{Dimension: dimension} }

// Fits reports whether a quantity of this kind may stand where a dimension is wanted.
func (k Kind) Fits(want Dimension) bool { return k == Bare || k.Dimension == want }

// String names the dimension for a message, with its article.
func (d Dimension) String() string {
	switch d {
	case Rate:
		return "a rate"
	case Duration:
		return "a duration"
	case Number:
		return "a plain number"
	}
	return fmt.Sprintf("a time to the power %d", int(d))
}

// Constant is a fixed value.
func Constant(value float64, kind Kind) *Expr { return &Expr{op: constant, value: value, kind: kind} }

// Reference is the parameter with an index.
func Reference(parameter int) *Expr { return &Expr{op: reference, parameter: parameter} }

// Midpoint is half way between two quantities.
func Midpoint(a, b *Expr) *Expr { return join(divide, join(add, a, b), Constant(2, Of(Number))) }

func join(op operator, left, right *Expr) *Expr { return &Expr{op: op, left: left, right: right} }

// Eval gives the value, with those of the parameters from a function. It may be infinite or NaN.
func (e *Expr) Eval(parameter func(index int) float64) float64 {
	switch e.op {
	case constant:
		return e.value
	case reference:
		return parameter(e.parameter)
	}
	a, b := e.left.Eval(parameter), e.right.Eval(parameter)
	switch e.op {
	case add:
		return a + b
	case subtract:
		return cancelled(a, b)
	case multiply:
		return a * b
	case divide:
		return a / b
	default:
		return math.Pow(a, b)
	}
}

// cancelled is a − b, but 0 where only rounding is left, so that 1 − 0.9 − 0.1 is no negative rate.
func cancelled(a, b float64) float64 {
	const rounding = 2e-15
	if math.Abs(a-b) < rounding*math.Abs(a) {
		return 0
	}
	return a - b
}

// Parameter gives the index of the parameter that the quantity is, if it is one and no more.
func (e *Expr) Parameter() (int, bool) { return e.parameter, e.op == reference }

// IsBareNumber reports whether the quantity is one number with no unit.
func (e *Expr) IsBareNumber() bool { return e.op == constant && e.kind == Bare }

// EachParameter calls visit for each mention of a parameter.
func (e *Expr) EachParameter(visit func(index int)) {
	switch e.op {
	case constant:
	case reference:
		visit(e.parameter)
	default:
		e.left.EachParameter(visit)
		e.right.EachParameter(visit)
	}
}

// Kind gives the kind, with those of the parameters from a function. It fails on a sum of unlike things.
func (e *Expr) Kind(parameter func(index int) Kind) (Kind, error) {
	switch e.op {
	case constant:
		return e.kind, nil
	case reference:
		return parameter(e.parameter), nil
	}
	a, err := e.left.Kind(parameter)
	if err != nil {
		return Bare, err
	}
	b, err := e.right.Kind(parameter)
	if err != nil {
		return Bare, err
	}
	switch e.op {
	case multiply:
		return Kind{a.Dimension + b.Dimension, a.bare || b.bare}, nil
	case divide:
		return Kind{a.Dimension - b.Dimension, a.bare || b.bare}, nil
	case power:
		return powerKind(a, b, e.right)
	}
	switch {
	case a == Bare:
		return b, nil
	case b.Fits(a.Dimension):
		return a, nil
	}
	return Bare, fmt.Errorf("%v and %v cannot be added or subtracted; check the unit of each part", a.Dimension, b.Dimension)
}

func powerKind(base, exponent Kind, written *Expr) (Kind, error) {
	const largest = 4
	switch {
	case exponent.Dimension != Number:
		return Bare, errors.New("an exponent cannot have a unit; remove it")
	case base.Dimension == Number:
		return base, nil
	case written.op != constant || written.value != math.Trunc(written.value) || math.Abs(written.value) > largest:
		return Bare, errors.New("a quantity with a unit can only be raised to a small whole number; write one")
	}
	return Kind{base.Dimension * Dimension(written.value), base.bare}, nil
}
