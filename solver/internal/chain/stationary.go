package chain

import (
	"errors"
	"math"
	"slices"

	"millwright/solver/internal/model"
)

const (
	// tolerance is the relative error allowed in each probability that iteration finds.
	tolerance = 1e-10
	// floor keeps iterates above zero and clear of subnormal numbers, and probabilities below faint need not be accurate.
	floor = 1e-290
	faint = 1e-270

	// Elimination is the last resort up to this many multiplications and values.
	lastResortCost = 1e11
	lastResortRoom = 1 << 27
)

func inaccurate(reason string) error { return &model.AccuracyError{Reason: reason} }

// stationary gives the stationary distribution of a chain in which every state leads to every other.
// The guess may be nil.
func stationary(j *job, m *matrix, guess []float64) ([]float64, error) {
	if s := planIfCheap(m, 1e5+200*float64(m.work())); s != nil {
		return eliminated(j, s, m)
	}
	x := firstGuess(j, m, guess)
	var err error
	if !relax(j, m, x) && j.err == nil {
		err = iterateLevels(j, m, x, tolerance)
	}
	if j.err != nil {
		return nil, j.err
	}
	if doubt := (*model.AccuracyError)(nil); errors.As(err, &doubt) {
		if s := planIfCheap(m, lastResortCost); s != nil {
			return eliminated(j, s, m)
		}
		return nil, err
	}
	for i := range x {
		if x[i] < faint {
			x[i] = 0
		}
	}
	normalise(x)
	return x, nil
}

// planIfCheap plans an elimination, and gives nil if it would cost more than the budget.
func planIfCheap(m *matrix, budget float64) *skyline {
	// A plan takes memory, so first look at a sample of rows: the cost grows with the square of their reach.
	if n := m.size(); n > spanLength {
		const samples = 101
		reach := make([]int, samples)
		for k := range reach {
			state := k * (n / samples)
			for _, e := range m.into(state) {
				if from := int(e.from); from != n-1 {
					reach[k] = max(reach[k], from-state)
				}
			}
		}
		slices.Sort(reach)
		if typical := float64(reach[samples/2]); typical*typical*float64(n) > 100*budget {
			return nil
		}
	}
	if s := planSkyline(m); s.cost <= budget && s.room <= lastResortRoom {
		return s
	}
	return nil
}

func eliminated(j *job, s *skyline, m *matrix) ([]float64, error) {
	if err := s.eliminate(j, m, 0); err != nil {
		return nil, err
	}
	x := s.stationary()
	if math.IsNaN(total(x)) {
		return nil, inaccurate("the rates are too far apart")
	}
	return x, nil
}

// firstGuess gives a positive vector that sums to 1: the guess if there is one, or else what flows forward from state 0.
func firstGuess(j *job, m *matrix, guess []float64) []float64 {
	x := make([]float64, m.size())
	if copy(x, guess); total(x) == 0 {
		x[0] = 1
		j.sweep(m, false, func(lo, hi int) { m.balanceForward(x, max(lo, 1), hi) })
	}
	rescale(j, x)
	return x
}

// rescale makes x sum to 1, with nothing below the floor.
func rescale(j *job, x []float64) {
	factor := 1 / j.sum(len(x), func(lo, hi int) float64 { return total(x[lo:hi]) })
	j.over(len(x), func(lo, hi int) {
		for i := lo; i < hi; i++ {
			if x[i] *= factor; x[i] < floor {
				x[i] = floor
			}
		}
	})
}

// balanceForward is a Gauss–Seidel sweep: each state in turn gets the weight at which its outflow equals its inflow.
func (m *matrix) balanceForward(x []float64, lo, hi int) {
	for i := lo; i < hi; i++ {
		x[i] = inflow(m.into(i), m.rates, x) / m.out[i]
	}
}

func (m *matrix) balanceBackward(x []float64, lo, hi int) {
	for i := hi - 1; i >= lo; i-- {
		x[i] = inflow(m.into(i), m.rates, x) / m.out[i]
	}
}

// smooth sweeps back and forth. The state held, unless it is negative, keeps its weight.
func smooth(j *job, m *matrix, x []float64, held int) {
	j.sweep(m, true, func(lo, hi int) {
		if lo <= held && held < hi {
			m.balanceBackward(x, held+1, hi)
			hi = held
		}
		m.balanceBackward(x, lo, hi)
	})
	j.sweep(m, false, func(lo, hi int) {
		if lo <= held && held < hi {
			m.balanceForward(x, lo, held)
			lo = held + 1
		}
		m.balanceForward(x, lo, hi)
	})
}

// change gives the greatest relative difference between the elements of two positive vectors that are not faint.
func change(j *job, x, y []float64) float64 {
	return slices.Max(j.gather(len(x), func(lo, hi int) float64 {
		most := 0.0
		for i := lo; i < hi; i++ {
			low, high := x[i], y[i]
			if low > high {
				low, high = high, low
			}
			if !(high-low <= most*low) && !(high < faint) {
				most = max(most, (high-low)/low)
			}
		}
		return most
	}))
}

// relax sweeps x until its error is proved small, and says whether it was. It gives up once sweeps look slow.
func relax(j *job, m *matrix, x []float64) bool {
	const patience, mostSweeps = 8, 150
	previous := make([]float64, len(x))
	var steps []float64
	gain := 0.0
	for len(steps) < mostSweeps {
		copy(previous, x)
		smooth(j, m, x, -1)
		rescale(j, x)
		step := change(j, x, previous)
		if j.reach(math.Log(step)/math.Log(tolerance/100)) != nil {
			return false
		}
		if gain == 0 && step < 1e-4 {
			gain = errorGain(j, m, x, previous)
		}
		// The step may understate the imbalance by the rounding in a sweep.
		if gain > 0 && (step+1e-15)*gain <= 10*tolerance {
			return j.err == nil
		}
		steps = append(steps, step)
		if k := len(steps) - 1; gain*2e-15 > 10*tolerance || k >= 2*patience && !(step < steps[k-patience]/4) {
			return false
		}
	}
	return false
}

// errorGain bounds the ratio of the error in x to the step that one more smoothing would take.
//
// In terms of relative errors a sweep takes averages. Hold the busiest state, start all others at zero, and sweep:
// if after k rounds each has regained a share s of its weight, then k rounds shrink any error by the factor 1 − s,
// so the error is at most k/s steps. A slow mode that steps alone would hide makes s tiny.
func errorGain(j *job, m *matrix, x, probe []float64) float64 {
	busiest := 0
	for i := range x {
		if x[i]*m.out[i] > x[busiest]*m.out[busiest] {
			busiest = i
		}
	}
	clear(probe)
	probe[busiest] = x[busiest]
	best := math.Inf(1)
	for round := 1.0; round <= 16 && best > 200 && j.err == nil; round++ {
		smooth(j, m, probe, busiest)
		// A step moves the held state as well as the others, hence the 2.
		gain := 2 * round * (1 + change(j, x, probe))
		if gain > best {
			break
		}
		best = gain
	}
	return best
}
