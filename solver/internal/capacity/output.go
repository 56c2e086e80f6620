package capacity

import "millwright/solver/internal/model"

// Output is what a part delivers, in the long run or at one time.
type Output struct {
	Full, Reduced, Down float64
	// Actual takes an unstated capacity as 1, and Firm takes it as 0.
	Actual, Firm Distribution
}

// OfStates gives the output of a part that is in each state with the given probability.
func OfStates(states []model.State, probabilities []float64) Output {
	var output Output
	var actual, firm []model.Level
	for i, state := range states {
		p := probabilities[i]
		switch state.Condition {
		case model.Down:
			output.Down += p
			continue
		case model.Reduced:
			output.Reduced += p
		case model.Full:
			output.Full += p
		}
		actual = append(actual, model.Level{Capacity: state.Capacity, Probability: p})
		firm = append(firm, model.Level{Capacity: state.Firm, Probability: p})
	}
	output.Actual, output.Firm = Of(actual), Of(firm)
	return output
}

// Up gives the probability of being up.
func (o Output) Up() float64 { return o.Full + o.Reduced }

// Times gives the output with every probability multiplied by weight.
func (o Output) Times(weight float64) Output {
	return Output{
		Full: o.Full * weight, Reduced: o.Reduced * weight, Down: o.Down * weight,
		Actual: o.Actual.shifted(0, weight), Firm: o.Firm.shifted(0, weight),
	}
}

// Plus gives the output of two cases that exclude each other.
func (o Output) Plus(other Output) Output {
	return Output{
		Full: o.Full + other.Full, Reduced: o.Reduced + other.Reduced, Down: o.Down + other.Down,
		Actual: o.Actual.plus(other.Actual), Firm: o.Firm.plus(other.Firm),
	}
}

// Series gives the output of independent parts in series.
func Series(parts ...Output) Output {
	switch len(parts) {
	case 0:
		always := Distribution{{Capacity: 1, Probability: 1}}
		return Output{Full: 1, Actual: always, Firm: always}
	case 1:
		return parts[0]
	}
	// Halving keeps the work near linear where every part has levels of its own.
	a, b := Series(parts[:len(parts)/2]...), Series(parts[len(parts)/2:]...)
	return Output{
		Full:    a.Full * b.Full,
		Reduced: a.Reduced*b.Up() + a.Full*b.Reduced,
		Down:    a.Down + a.Up()*b.Down,
		Actual:  least(a.Actual, b.Actual),
		Firm:    least(a.Firm, b.Firm),
	}
}
