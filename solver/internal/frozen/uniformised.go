package frozen

import (
	"context"
	"math"
	"math/cmplx"

	"millwright/solver/internal/panel"
)

const (
	// poissonReach is how many standard deviations of a Poisson weight are kept on each side.
	poissonReach = 9
	checkEvery   = 16
)

// walk is the row vector a(I + G(s)/pace)ᵏ of a large part. G(s) is never formed:
// each step passes the flow into the down states through them, in order.
type walk struct {
	part *Part
	pace float64
	// hold is the share that stays in an up state at each step, and 1/(s + rate of leaving) for a down state.
	hold         []complex128
	s            complex128
	now, next    []complex128
	lost, losing complex128
}

func newWalk(p *Part, s complex128) *walk {
	// A pace above the fastest rate keeps the walk from flipping between two sets of states for ever.
	w := &walk{part: p, s: s, pace: 1.1 * p.fastest}
	w.hold, w.now, w.next = make([]complex128, p.states), make([]complex128, p.states), make([]complex128, p.states)
	for i := range p.states {
		leaving := 0.0
		for _, move := range p.leaving(i) {
			leaving += move.Rate
		}
		if w.hold[i] = complex(1-leaving/w.pace, 0); i >= p.up {
			w.hold[i] = 1 / (s + complex(leaving, 0))
		}
	}
	w.now[0] = 1
	return w
}

func (w *walk) step() {
	p := w.part
	clear(w.next)
	var dwelling complex128
	for i := range p.states {
		var source complex128
		if i < p.up {
			w.next[i] += w.now[i] * w.hold[i]
			source = w.now[i] * complex(1/w.pace, 0)
		} else {
			source = w.next[i] * w.hold[i]
			dwelling += source
		}
		for _, move := range p.leaving(i) {
			w.next[move.To] += complex(real(source)*move.Rate, imag(source)*move.Rate)
		}
	}
	w.losing = w.s * dwelling
	w.lost += w.losing
	w.now, w.next = w.next, w.now
}

// fading gives the share of the mass that the last step lost, and whether it did so in every state alike.
// The test is relative in each state, so that a slow drift into a rare state is not taken for rest.
func (w *walk) fading() (share complex128, evenly bool) {
	var mass complex128
	before := w.next[:w.part.up]
	size := 0.0
	for _, p := range before {
		mass += p
		size += norm(p)
	}
	if size < negligible*negligible {
		return 0, true
	}
	share = w.losing / mass
	for i, p := range before {
		if norm(w.now[i]-p+share*p) > 1e-28*norm(p)+1e-60*size {
			return share, false
		}
	}
	return share, true
}

// record appends the present deviation at each level.
func (w *walk) record(history [][]complex128) {
	at := len(history[0])
	for level := range history {
		history[level] = append(history[level], 0)
	}
	for i := 0; len(history) > 1 && i < w.part.up; i++ {
		if above := w.part.level[i] + 1; above < len(history) {
			history[above][at] -= w.now[i]
		}
	}
	history[0][at] = -w.lost
	for level := 1; level < len(history); level++ {
		history[level][at] += history[level-1][at]
	}
}

// sampleUniformised samples a large part as a Poisson mixture of the steps of a walk.
// It gives up, with done false, if the walk neither ends nor settles within the budget of multiplications.
func (sm *sampler) sampleUniformised(ctx context.Context, p *Part, budget float64, out [][]complex128) (done bool, err error) {
	w := newWalk(p, sm.s)
	history := make([][]complex128, len(out))
	w.record(history)
	_, needed := poissonRange(w.pace * sm.grid.panel(sm.grid.spans*sm.grid.splits-1).End())
	settled := false
	for steps := 1.0; steps <= needed; steps++ {
		w.step()
		w.record(history)
		if settled || int(steps)%checkEvery != 0 {
			continue
		}
		if _, settled = w.fading(); settled {
			// A quarter as many steps again take what is left of the transient below rounding.
			needed = min(needed, 1.25*steps)
		} else if err := ctx.Err(); err != nil || steps*float64(len(p.moves)+p.states) > budget {
			return false, err
		}
	}
	share, _ := w.fading()
	for index := range sm.grid.spans * sm.grid.splits {
		for node, tau := range sm.grid.panel(index).Times() {
			for level, deviation := range out {
				deviation[index*panel.Size+node] = poissonMixture(history[level], share, w.pace*tau)
			}
		}
	}
	return true, nil
}

func poissonRange(mean float64) (low, high float64) {
	reach := poissonReach*math.Sqrt(mean) + 20
	return max(0, math.Floor(mean-reach)), math.Ceil(mean + reach)
}

// poissonMixture gives the mean of the deviations over a Poisson number of steps.
// After the last one recorded, each step loses the same share.
func poissonMixture(history []complex128, share complex128, mean float64) complex128 {
	last := len(history) - 1
	low, high := poissonRange(mean)
	if low > float64(last) {
		re, im := real(share), imag(share)
		logKept := complex(math.Log1p(re*re+im*im-2*re)/2, math.Atan2(-im, 1-re))
		return (1+history[last])*cmplx.Exp(-share*complex(mean, 0)-logKept*complex(float64(last), 0)) - 1
	}
	var sum complex128
	deviation := history[last]
	weight, total := 1.0, 0.0
	for k := int(low); k <= int(high); k++ {
		if k <= last {
			deviation = history[k]
		} else {
			deviation -= share * (1 + deviation)
		}
		sum += complex(real(deviation)*weight, imag(deviation)*weight)
		total += weight
		weight *= mean / float64(k+1)
	}
	return sum * complex(1/total, 0)
}
