package decompose

import (
	"context"
	"slices"

	"millwright/solver/internal/capacity"
	"millwright/solver/internal/model"
)

// frozenRun is the long run of a frozen series. In operating time its parts are independent
// and their downtimes add: U/A = Σ Uᵢ/Aᵢ, and w/A = Σ wᵢ/Aᵢ.
type frozenRun struct {
	series *series
	fates  []fate
	// terms sum to the availability, and there are none if the plant is sure to stop for good.
	terms []term
	total model.Balance
}

func newFrozenRun(s *series, classes [][]class) *frozenRun {
	fates := make([]fate, len(classes))
	for i := range classes {
		fates[i] = newFate(classes[i])
	}
	return weighFates(s, fates)
}

func weighFates(s *series, fates []fate) *frozenRun {
	r := &frozenRun{series: s, fates: fates}
	alive := 1.0
	for _, f := range fates {
		r.total.Down += alive * f.dead
		alive *= f.alive
	}
	if alive == 0 {
		return r
	}
	r.terms = terms(fates)
	for i := range r.terms {
		t := &r.terms[i]
		t.availability *= alive
		var odds, stops float64
		for _, f := range fates {
			partOdds, partStops := f.perUpTime(t.x)
			odds, stops = odds+partOdds, stops+partStops
		}
		r.total.Up += t.availability
		r.total.Down += t.availability * odds
		r.total.Frequency += t.availability * stops
	}
	return r
}

func (r *frozenRun) balance() model.Balance { return r.total }

// oneClass holds only if the long run is the same whatever happens on the way there.
func (r *frozenRun) oneClass() bool { return len(r.terms) == 0 || r.certain() }

func (r *frozenRun) certain() bool {
	return !slices.ContainsFunc(r.fates, func(f fate) bool { return !f.certain() })
}

// output uses that, given that the plant is up, the states of its parts are independent.
func (r *frozenRun) output(ctx context.Context, sum summation) (capacity.Output, error) {
	var total capacity.Output
	for _, t := range r.terms {
		supplies, err := each(r.fates, func(f fate) (supply, error) { return mixedSupply(ctx, f.live, f.shares(t.x)) })
		if err != nil {
			return total, err
		}
		whileUp, err := inSeries(ctx, supplies, sum)
		if err != nil {
			return total, err
		}
		total = total.Plus(whileUp.Times(t.availability))
	}
	total.Down = r.total.Down
	return total, nil
}

func (r *frozenRun) downProbabilities(ctx context.Context) ([]float64, error) {
	down, err := r.lastStops(ctx)
	if err != nil {
		return nil, err
	}
	for _, t := range r.terms {
		for i, f := range r.fates {
			odds, _ := f.perUpTime(t.x)
			down[i] += t.availability * odds
		}
	}
	return down, nil
}

func (r *frozenRun) gains(replacements [][]class) []float64 {
	gains := make([]float64, len(r.fates))
	var others []float64
	if r.certain() {
		others = r.otherOdds()
	}
	changed := slices.Clone(r.fates)
	for i, f := range r.fates {
		changed[i] = newFate(replacements[i])
		if others != nil && changed[i].certain() {
			before, after := f.live[0].odds(), changed[i].live[0].odds()
			gains[i] = (before - after) / (1 + others[i] + before) / (1 + others[i] + after)
		} else {
			gains[i] = r.total.Down - weighFates(r.series, changed).total.Down
		}
		changed[i] = f
	}
	return gains
}

// otherOdds gives, for each part, the sum of the odds of all the others.
func (r *frozenRun) otherOdds() []float64 {
	others := make([]float64, len(r.fates))
	var before, after float64
	for i, last := 0, len(others)-1; i <= last; i++ {
		others[i] += before
		others[last-i] += after
		before, after = before+r.fates[i].live[0].odds(), after+r.fates[last-i].live[0].odds()
	}
	return others
}
