package chain

import (
	"math"
	"slices"
)

// ladder follows a small chain with its transition matrices over 1, 2, 4, … ticks, each the square of the one before.
// A time is a sum of such rungs and a remainder of less than a tick, which a series covers.
// Nothing is subtracted, so every probability keeps its relative accuracy.
type ladder struct {
	m *matrix
	n int
	// tick is a power of two, so times split exactly, and no state is left at more than one jump a tick.
	tick float64
	// series[reward] holds for each k the reward expected from each state after k jumps of the uniformised chain, over k!.
	series [][]float64
	terms  int
	rungs  []rung
	tail   *tail

	// path is the way to the last time asked for. Times ascend, so the next mostly shares it.
	path  []stride
	asked question
	// coefficients are those of the remainder's series at the end of the path, and empty if not known.
	coefficients []float64
}

// rung covers a length of time.
type rung struct {
	// chances has a row for each state, with the chance of being in each state at the end.
	chances []float64
	// gone is each state's chance of having left the chain.
	gone []float64
	// means holds for each reward its mean over the rung, from each state.
	means []float64
}

// stride is the distribution after one more rung, with the integral of the reward so far.
type stride struct {
	rung     int
	chances  []float64
	integral float64
}

func newLadder(m *matrix, rewards [][]float64) *ladder {
	_, exponent := math.Frexp(slices.Max(m.out))
	l := &ladder{m: m, n: m.size(), tick: math.Ldexp(1, -max(exponent, -1000))}
	first := l.newRung(len(rewards))
	l.sumFirstRung(first)
	for r, reward := range rewards {
		series := l.expand(reward)
		l.series = append(l.series, series)
		// Over one tick, the time after exactly k jumps is the chance of more than k.
		weight := 0.0
		for k := l.terms - 1; k >= 0; k-- {
			weight = (weight + 1/math.E) / float64(k+1)
			addScaled(first.means[r*l.n:], weight, series[k*l.n:(k+1)*l.n])
		}
	}
	l.rungs = append(make([]rung, 0, 16), first)
	l.path = append(make([]stride, 0, 8), stride{chances: make([]float64, l.n)})
	l.path[0].chances[0] = 1
	l.coefficients = make([]float64, 0, l.terms)
	return l
}

func (l *ladder) newRung(rewards int) rung {
	n := l.n
	values := make([]float64, n*(n+1+rewards))
	return rung{chances: values[:n*n], gone: values[n*n : n*n+n], means: values[n*n+n:]}
}

// sumFirstRung adds terms of the exponential series until none changes any chance, however small.
func (l *ladder) sumFirstRung(first rung) {
	m, n := l.m, l.n
	scratch := make([]float64, 2*n)
	term, next := scratch[:n], scratch[n:]
	for from := range n {
		row := first.chances[from*n : (from+1)*n]
		clear(term)
		term[from], row[from] = 1, 1
		gone := 0.0
		for k, matters := 1, true; matters; k++ {
			share := 1 / float64(k)
			if m.exit != nil {
				gone = (gone + dot(term, m.exit)*l.tick) * share
				first.gone[from] += gone
			}
			// The last of these lets the series serve for a reward in any state, reached or not.
			matters = gone > 1e-17*first.gone[from] || k < 19
			for i := range n {
				next[i] = (term[i]*(1-m.out[i]*l.tick) + inflow(m.into(i), m.rates, term)*l.tick) * share
				row[i] += next[i]
				matters = matters || next[i] > 1e-17*row[i] && next[i] > floor
			}
			term, next = next, term
			l.terms = max(l.terms, k+1)
		}
	}
	first.renormalise()
}

func (l *ladder) expand(reward []float64) []float64 {
	m, n := l.m, l.n
	series := make([]float64, l.terms*n)
	copy(series, reward)
	for k := 1; k < l.terms; k++ {
		before, term := series[(k-1)*n:k*n], series[k*n:(k+1)*n]
		for to, value := range before {
			term[to] += value * (1 - m.out[to]*l.tick)
			for _, e := range m.into(to) {
				term[e.from] += value * (m.rates[e.rate] * l.tick)
			}
		}
		scale(term, 1/float64(k))
	}
	return series
}

// renormalise makes each row sum to 1. Otherwise its rounding error would double with every squaring.
func (r rung) renormalise() {
	n := len(r.gone)
	for from := range n {
		row := r.chances[from*n : (from+1)*n]
		factor := 1 / (total(row) + r.gone[from])
		r.gone[from] *= factor
		for i := range row {
			if row[i] *= factor; row[i] < 1e-305 {
				row[i] = 0
			}
		}
	}
}

// climb adds a rung, and the tail if that shows the chain to have settled.
func (l *ladder) climb() {
	n, below, top := l.n, l.rungs[len(l.rungs)-1], l.newRung(len(l.series))
	for from := range n {
		row := below.chances[from*n : (from+1)*n]
		l.carry(top.chances[from*n:(from+1)*n], row, below)
		top.gone[from] = below.gone[from] + dot(row, below.gone)
		for r := 0; r < len(top.means); r += n {
			top.means[r+from] = (below.means[r+from] + dot(row, below.means[r:])) / 2
		}
	}
	top.renormalise()
	length := math.Ldexp(l.tick, len(l.rungs))
	l.rungs = append(l.rungs, top)
	if decay, settled := l.settled(below, top); settled || length > math.MaxFloat64/4 {
		l.tail = &tail{start: length, decay: decay}
		for r, series := range l.series {
			l.tail.values = append(l.tail.values, dot(top.chances[:n], series))
			l.tail.means = append(l.tail.means, top.means[r*n])
		}
	}
}

// carry sets after to the distribution one rung later than before.
func (l *ladder) carry(after, before []float64, r rung) {
	n := l.n
	clear(after)
	i := 0
	for ; i+1 < n; i += 2 {
		a, b := before[i], before[i+1]
		if a == 0 && b == 0 {
			continue
		}
		first, second := r.chances[i*n:][:len(after)], r.chances[(i+1)*n:][:len(after)]
		for to := range after {
			after[to] += a*first[to] + b*second[to]
		}
	}
	if i < n {
		addScaled(after, before[i], r.chances[i*n:])
	}
}

// settled says whether squaring only scales the matrix, and all rows that still hold something lose it at the same rate.
// Each row is then an eigenvector, with the Collatz–Wielandt bounds on its eigenvalue met. A slow mode cannot hide,
// because the chance of crossing it doubles with each rung. Squaring also squares what is left of the fast ones.
func (l *ladder) settled(below, top rung) (decay float64, settled bool) {
	n, found := l.n, false
	for from := range n {
		before, after := below.chances[from*n:(from+1)*n], top.chances[from*n:(from+1)*n]
		held := total(after)
		if held == 0 {
			continue
		}
		factor := held / total(before)
		for i, chance := range after {
			if math.Abs(chance-factor*before[i]) > 1e-9*chance+1e-300 {
				return decay, false
			}
		}
		rate := 0.0
		for i, exit := range l.m.exit {
			rate += after[i] / held * exit
		}
		if !found {
			decay, found = rate, true
		} else if math.Abs(rate-decay) > 1e-14*decay {
			return decay, false
		}
	}
	return decay, true
}

func (l *ladder) at(j *job, q question, time float64) (float64, error) {
	for l.tail == nil && time >= math.Ldexp(l.tick, len(l.rungs)) {
		if l.n > ladderOnlyStates && j.check() != nil {
			return 0, j.err
		}
		l.climb()
	}
	if l.tail != nil && time >= l.tail.start {
		return l.tail.at(q, time), nil
	}
	rest := l.walk(q, time)
	end := &l.path[len(l.path)-1]
	if len(l.coefficients) == 0 {
		l.prepareRemainder(q, end.chances)
	}
	sum, ticks := 0.0, rest/l.tick
	for k := len(l.coefficients) - 1; k >= 0; k-- {
		sum = sum*ticks + l.coefficients[k]
	}
	sum *= math.Exp(-ticks)
	if q.mean {
		return end.integral/time + sum*(rest/time), nil
	}
	return sum, nil
}

// walk makes the path lead to the last whole tick before the time, and gives the remainder.
func (l *ladder) walk(q question, time float64) float64 {
	const fractionBits = 52
	if q != l.asked {
		l.asked, l.path, l.coefficients = q, l.path[:1], l.coefficients[:0]
	}
	depth := 1
	for ; time >= l.tick; depth++ {
		exponent := math.Float64bits(time) >> fractionBits
		length := math.Float64frombits(exponent << fractionBits)
		time -= length
		index := int(exponent - math.Float64bits(l.tick)>>fractionBits)
		if depth < len(l.path) && l.path[depth].rung == index {
			continue
		}
		l.path, l.coefficients = slices.Grow(l.path[:depth], 1)[:depth+1], l.coefficients[:0]
		before, after := &l.path[depth-1], &l.path[depth]
		if after.chances == nil {
			after.chances = make([]float64, l.n)
		}
		after.rung = index
		l.carry(after.chances, before.chances, l.rungs[index])
		if q.mean {
			after.integral = before.integral + length*dot(before.chances, l.rungs[index].means[q.reward*l.n:])
		}
	}
	if depth < len(l.path) {
		l.path, l.coefficients = l.path[:depth], l.coefficients[:0]
	}
	return time
}

func (l *ladder) prepareRemainder(q question, chances []float64) {
	series, before := l.series[q.reward], 0.0
	l.coefficients = l.coefficients[:l.terms]
	for k := range l.coefficients {
		coefficient := 0.0
		for i, value := range series[k*l.n:][:len(chances)] {
			coefficient += value * chances[i]
		}
		if q.mean {
			// This is the mean of the first k+1 expectations, over k!.
			coefficient = (before + coefficient) / float64(k+1)
			before = coefficient
		}
		l.coefficients[k] = coefficient
	}
}
